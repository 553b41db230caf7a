//! GERG-2008 in SI, at a density and temperature.

use aga8::gerg2008::Gerg2008;

use crate::{Composition, State};

/// The equation of state of one mixture. It keeps the terms of its last temperature.
#[derive(Clone)]
pub(crate) struct Eos(Gerg2008);

impl Eos {
    pub(crate) fn new(composition: &Composition) -> Self {
        #[rustfmt::skip]
        let [methane, nitrogen, carbon_dioxide, ethane, propane, isobutane, n_butane, isopentane,
             n_pentane, hexane, heptane, octane, nonane, decane, hydrogen, oxygen, carbon_monoxide,
             water, hydrogen_sulfide, helium, argon] = composition.fractions;
        #[rustfmt::skip]
        let fractions = aga8::composition::Composition {
            methane, nitrogen, carbon_dioxide, ethane, propane, isobutane, n_butane, isopentane,
            n_pentane, hexane, heptane, octane, nonane, decane, hydrogen, oxygen, carbon_monoxide,
            water, hydrogen_sulfide, helium, argon,
        };
        let mut gerg = Gerg2008::new();
        // It refuses only a sum that is off, and a composition sums to one.
        let _ = gerg.set_composition(&fractions);
        gerg.molar_mass();
        Self(gerg)
    }

    /// The state at a density in kg/m³ and a temperature in K, stable or not.
    pub(crate) fn at(&mut self, density: f64, temperature: f64) -> State {
        // aga8 works in kPa, mol/L, g/mol and J/mol.
        let gerg = &mut self.0;
        (gerg.d, gerg.t) = (density / gerg.mm, temperature);
        let pressure = 1e3 * gerg.properties();
        let per_kilogram = 1e3 / gerg.mm;
        State {
            pressure,
            temperature,
            density,
            compressibility: gerg.z,
            enthalpy: gerg.h * per_kilogram,
            entropy: gerg.s * per_kilogram,
            isochoric_heat: gerg.cv * per_kilogram,
            stiffness: gerg.dp_dd * per_kilogram,
            thermal_pressure: 1e3 * gerg.dp_dt,
        }
    }
}
