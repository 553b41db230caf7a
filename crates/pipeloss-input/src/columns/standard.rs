//! The columns that the commands share, and the headers people give them.

use pipeloss_units::Kind;

use crate::columns::column::{Column, Content};

/// Says neither Darcy nor Fanning, which differ by a factor of four.
#[rustfmt::skip]
const BARE_FRICTION_FACTOR: &[&str] = &[
    "f", "ff", "friction", "friction factor", "friction coefficient", "f exp", "f measured", "f meas",
    "measured friction factor", "experimental friction factor",
];

#[rustfmt::skip]
impl Column {
    /// The Reynolds number.
    pub const REYNOLDS: Self = Self::quantity("reynolds", Kind::Dimensionless).with_aliases(&[
        "Re", "reynolds number", "reynolds no", "reynold number", "Re number", "Re no", "N_Re", "Re_D", "Re_MR",
        "Re_g", "Re_gen", "N_Reg", "generalized reynolds number", "generalised reynolds number", "reynoldszahl",
    ]);
    /// The flow index n of a power-law fluid.
    pub const FLOW_INDEX: Self = Self::quantity("flow_index", Kind::Dimensionless).with_aliases(&[
        "n", "n prime", "flow behaviour index", "flow behavior index", "behaviour index", "behavior index",
        "power law index", "power law exponent", "n index", "fließindex",
    ]);
    /// Roughness over diameter.
    pub const RELATIVE_ROUGHNESS: Self = Self::quantity("relative_roughness", Kind::Dimensionless).with_aliases(&[
        "rel roughness", "rel rough", "roughness ratio", "e/D", "eps/D", "epsilon/D", "ε/D", "k/D", "ks/D",
        "roughness/diameter", "eps over D", "e over D", "k over D",
    ]).with_doubtful_aliases(&["roughness", "absolute roughness", "rr", "eps", "epsilon", "ε", "D/eps", "D/k", "r/k"]);
    /// The wall's absolute roughness, in m.
    pub const ROUGHNESS: Self = Self::quantity("roughness", Kind::Length).with_aliases(&[
        "absolute roughness", "abs roughness", "wall roughness", "pipe roughness", "eps", "epsilon", "ε", "ks",
    ]);
    /// The Fanning friction factor.
    pub const FANNING: Self = Self::quantity("fanning", Kind::Dimensionless).with_aliases(&[
        "fanning friction factor", "fanning factor", "fanning friction", "fanning f", "f fanning",
        "friction factor fanning", "Cf", "skin friction coefficient",
    ]).with_doubtful_aliases(BARE_FRICTION_FACTOR);
    /// The Darcy friction factor, four times Fanning's.
    pub const DARCY: Self = Self::quantity("darcy", Kind::Dimensionless).with_aliases(&[
        "darcy friction factor", "darcy factor", "darcy friction", "darcy f", "f darcy", "f_D", "friction factor darcy",
        "darcy weisbach", "darcy weisbach friction factor", "moody", "moody friction factor", "lambda", "λ",
    ]).with_doubtful_aliases(BARE_FRICTION_FACTOR);
    /// A shear rate, in 1/s.
    pub const SHEAR_RATE: Self = Self::quantity("shear_rate", Kind::ShearRate).with_aliases(&[
        "rate of shear", "strain rate", "shear strain rate", "gamma dot", "gdot", "γ̇", "ɣ̇", "γ dot",
        "scherrate", "schergeschwindigkeit", "taux de cisaillement", "velocidad de corte", "taxa de cisalhamento",
    ]).with_aliases_needing_unit(&["gamma", "rate", "SR", "GP"]);
    /// A shear stress, in Pa.
    pub const SHEAR_STRESS: Self = Self::quantity("shear_stress", Kind::Stress).with_aliases(&[
        "stress", "tau", "τ", "sigma", "σ", "SS", "schubspannung", "scherspannung", "contrainte de cisaillement",
        "esfuerzo de corte", "esfuerzo cortante", "tensão de cisalhamento",
    ]);
    /// A dynamic viscosity, in Pa·s.
    pub const VISCOSITY: Self = Self::quantity("viscosity", Kind::Viscosity).with_aliases(&[
        "dynamic viscosity", "apparent viscosity", "shear viscosity", "visc", "eta", "η", "mu", "μ", "viskosität",
        "viscosité", "viscosidad", "viscosidade",
    ]);
    /// A density, in kg/m³.
    pub const DENSITY: Self = Self::quantity("density", Kind::Density).with_aliases(&[
        "rho", "ρ", "fluid density", "mud weight", "dichte", "densidad",
    ]);
    /// The name of the sample that a row belongs to.
    pub const SAMPLE: Self = Self::text("sample").with_aliases(&[
        "sample id", "sample name", "sample no", "sample number", "specimen", "fluid", "fluid name", "mud", "name",
        "probe", "muestra", "échantillon",
    ]);
    /// The group that a row belongs to: its source, data set or series.
    pub const GROUP: Self = Self::text("group").with_aliases(&["source", "data set", "series", "study"]);
    /// A temperature, in K.
    pub const TEMPERATURE: Self = Self::quantity("temperature", Kind::Temperature).with_aliases(&[
        "T", "temp", "fluid temperature", "sample temperature", "temperatur", "temperatura", "température",
    ]);
    /// A pipe's inner diameter, in m.
    pub const DIAMETER: Self = Self::quantity("diameter", Kind::Length).with_aliases(&[
        "D", "d", "dia", "diam", "Di", "inner diameter", "internal diameter", "inside diameter", "pipe diameter",
        "tube diameter", "capillary diameter", "pipe ID", "bore", "durchmesser", "diámetro",
    ]).with_aliases_needing_unit(&["ID"]);
    /// A volume flow, in m³/s.
    pub const FLOW_RATE: Self = Self::quantity("flow_rate", Kind::VolumeFlow).with_aliases(&[
        "Q", "q", "flow", "volume flow", "volume flow rate", "volumetric flow", "volumetric flow rate", "discharge",
        "volumenstrom", "caudal", "débit",
    ]).with_aliases_needing_unit(&["rate"]);
    /// A velocity, in m/s.
    pub const VELOCITY: Self = Self::quantity("velocity", Kind::Velocity).with_aliases(&[
        "V", "v", "U", "u", "mean velocity", "average velocity", "bulk velocity", "flow velocity", "velocidad",
    ]);
    /// Pressure lost per length, in Pa/m.
    pub const PRESSURE_GRADIENT: Self = Self::quantity("pressure_gradient", Kind::PressureGradient).with_aliases(&[
        "gradient", "dp/dx", "dp/dL", "dp/dz", "dp/L", "Δp/L", "Δp/ΔL", "Δp/Δx", "delta p/L", "pressure drop per length",
        "measured gradient", "measured pressure gradient",
    ]).with_aliases_needing_unit(&["pressure drop", "pressure loss", "dp", "Δp"]);
    /// A pressure drop, in Pa.
    pub const PRESSURE_DROP: Self = Self::quantity("pressure_drop", Kind::PressureDifference).with_aliases(&[
        "dp", "Δp", "delta p", "pressure loss", "pressure difference", "differential pressure", "druckverlust",
    ]);
    /// A pipe's length, in m.
    pub const LENGTH: Self = Self::quantity("length", Kind::Length).with_aliases(&[
        "L", "pipe length", "tube length", "capillary length", "test length", "länge", "longitud",
    ]);
    /// Distance along a line, in m.
    pub const DISTANCE: Self = Self::quantity("distance", Kind::Length).with_aliases(&[
        "x", "dist", "chainage", "station", "position", "KP", "milepost", "distancia",
    ]);
    /// Elevation above a datum, in m.
    pub const ELEVATION: Self = Self::quantity("elevation", Kind::Length).with_aliases(&[
        "z", "elev", "altitude", "height", "level", "höhe", "elevación",
    ]);
    /// A pump's head, in m.
    pub const HEAD: Self = Self::quantity("head", Kind::Length).with_aliases(&[
        "H", "pump head", "total head", "differential head", "total dynamic head", "TDH", "förderhöhe",
    ]);
    /// A pump's efficiency, as a fraction: a column in % is divided by 100.
    pub const EFFICIENCY: Self = Self::quantity("efficiency", Kind::Dimensionless).with_aliases(&[
        "eff", "pump efficiency", "eta", "η", "wirkungsgrad",
    ]);
    /// A viscometer's rotor speed, in revolutions per minute.
    pub const RPM: Self = Self::holding("rpm", Content::Number(&["rpm", "1/min", "min-1", "r/min", "rev/min"]))
        .with_aliases(&["speed", "rotor speed", "rotational speed", "rotation speed", "fann speed"]);
    /// A Fann 35's dial reading, in degrees of deflection.
    pub const DIAL_READING: Self = Self::holding(
        "dial_reading",
        Content::Number(&["deg", "°", "degree", "degrees", "dial", "dial units", "-", "lbf/100ft2", "lb/100ft2"]),
    ).with_aliases(&["dial", "reading", "deflection", "dial deflection", "fann reading", "theta", "θ"]);
}
