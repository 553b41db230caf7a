//! The columns that `annular` reads, and the headers people give them.

use pipeloss_annular::Groups;
use pipeloss_input::Column;
use pipeloss_units::Kind;

/// A dimensionless column whose names must also be recognised in a saved model.
pub(super) struct Named {
    pub(super) name: &'static str,
    pub(super) aliases: &'static [&'static str],
}

impl Named {
    pub(super) const fn column(&self) -> Column {
        Column::quantity(self.name, Kind::Dimensionless).with_aliases(self.aliases)
    }
}

/// In the order of `Groups::new`.
#[rustfmt::skip]
pub(super) const GROUPS: [Named; 5] = [
    Named { name: "relative_film_thickness", aliases: &["t/D", "h/D", "delta/D", "δ/D", "t over D", "film ratio"] },
    Named { name: "gas_reynolds", aliases: &["Re_G", "Re_sg", "Re_gs", "Re gas", "gas reynolds number"] },
    Named { name: "liquid_reynolds", aliases: &["Re_L", "Re_sl", "Re_ls", "Re liquid", "liquid reynolds number"] },
    Named { name: "gas_froude", aliases: &["Fr_G", "Fr_sg", "Fr_gs", "Fr gas", "gas froude number"] },
    Named { name: "liquid_froude", aliases: &["Fr_L", "Fr_sl", "Fr_ls", "Fr liquid", "liquid froude number"] },
];
pub(super) const VISCOSITY_RATIO: Named = Named {
    name: "viscosity_ratio",
    aliases: &["mu_L/mu_w", "μ_L/μ_w"],
};
pub(super) const SPECIFIC_GRAVITY: Named = Named {
    name: "specific_gravity",
    aliases: &["rho_L/rho_w", "ρ_L/ρ_w"],
};
#[rustfmt::skip]
pub(super) const FANNING: Named = Named {
    name: "interfacial_fanning",
    aliases: &["f_i", "fanning", "interfacial friction factor", "f_i measured", "measured f_i", "f_i exp"],
};

/// The five groups, then the liquid's two ratios.
#[rustfmt::skip]
pub(super) const INPUTS: [&Named; 7] =
    [&GROUPS[0], &GROUPS[1], &GROUPS[2], &GROUPS[3], &GROUPS[4], &VISCOSITY_RATIO, &SPECIFIC_GRAVITY];

/// The value of each of [`INPUTS`].
pub(super) fn values(groups: &Groups) -> [f64; 7] {
    [
        groups.relative_film_thickness(),
        groups.gas_reynolds(),
        groups.liquid_reynolds(),
        groups.gas_froude(),
        groups.liquid_froude(),
        groups.viscosity_ratio(),
        groups.specific_gravity(),
    ]
}

/// The columns of one phase. Its flow may come in any one of three forms.
pub(super) struct PhaseColumns {
    pub(super) name: &'static str,
    pub(super) flows: [Column; 3],
    pub(super) density: Column,
    pub(super) viscosity: Column,
    /// Shares the viscosity's headers, and takes those in cSt and the like.
    pub(super) kinematic: Column,
}

#[rustfmt::skip]
pub(super) const GAS: PhaseColumns = PhaseColumns {
    name: "gas",
    flows: [
        Column::quantity("gas_velocity", Kind::Velocity)
            .with_aliases(&["j_G", "U_G", "u_sg", "v_sg", "u_gs", "v_G", "superficial gas velocity", "gas superficial velocity"]),
        Column::quantity("gas_flow_rate", Kind::VolumeFlow).with_aliases(&["Q_G", "gas rate", "gas flow"]),
        Column::quantity("gas_mass_flow", Kind::MassFlow).with_aliases(&["m_G", "W_G", "gas mass flow rate"]),
    ],
    density: Column::quantity("gas_density", Kind::Density).with_aliases(&["rho_G", "ρ_G"]),
    viscosity: Column::quantity("gas_viscosity", Kind::Viscosity).with_aliases(&["mu_G", "μ_G"]),
    kinematic: Column::quantity("gas_kinematic_viscosity", Kind::KinematicViscosity).with_aliases(&["gas_viscosity", "nu_G", "ν_G"]),
};

#[rustfmt::skip]
pub(super) const LIQUID: PhaseColumns = PhaseColumns {
    name: "liquid",
    flows: [
        Column::quantity("liquid_velocity", Kind::Velocity)
            .with_aliases(&["j_L", "U_L", "u_sl", "v_sl", "u_ls", "v_L", "superficial liquid velocity", "liquid superficial velocity"]),
        Column::quantity("liquid_flow_rate", Kind::VolumeFlow).with_aliases(&["Q_L", "liquid rate", "liquid flow"]),
        Column::quantity("liquid_mass_flow", Kind::MassFlow).with_aliases(&["m_L", "W_L", "liquid mass flow rate"]),
    ],
    density: Column::quantity("liquid_density", Kind::Density).with_aliases(&["rho_L", "ρ_L"]),
    viscosity: Column::quantity("liquid_viscosity", Kind::Viscosity).with_aliases(&["mu_L", "μ_L"]),
    kinematic: Column::quantity("liquid_kinematic_viscosity", Kind::KinematicViscosity).with_aliases(&["liquid_viscosity", "nu_L", "ν_L"]),
};

pub(super) const SOURCE: Column = Column::text("source").with_aliases(&["rig", "case"]);
pub(super) const MEASURED: Column = FANNING
    .column()
    .with_doubtful_aliases(&["f", "friction factor"]);
pub(super) const FILM: Column = Column::quantity("film_thickness", Kind::Length).with_aliases(&[
    "t",
    "h",
    "delta",
    "δ",
    "film",
    "mean film thickness",
]);
pub(super) const PRESSURE: Column =
    Column::quantity("pressure", Kind::Pressure).with_aliases(&["p", "P", "absolute pressure"]);
pub(super) const ENTRAINED: Column = Column::quantity("entrained_fraction", Kind::Dimensionless)
    .with_aliases(&["entrainment", "entrainment fraction"]);
pub(super) const EXCHANGE: Column = Column::quantity("droplet_exchange", Kind::Stress);

pub(super) fn all() -> Vec<Column> {
    let mut all = vec![
        SOURCE,
        MEASURED,
        FILM,
        PRESSURE,
        ENTRAINED,
        EXCHANGE,
        Column::DIAMETER,
        Column::PRESSURE_GRADIENT,
    ];
    all.extend(INPUTS.map(Named::column));
    for phase in [GAS, LIQUID] {
        all.extend(phase.flows);
        all.extend([phase.density, phase.viscosity, phase.kinematic]);
    }
    all
}
