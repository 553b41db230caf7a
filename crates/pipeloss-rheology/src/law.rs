//! The fluid laws, by name.

use core::fmt;

/// A relation between shear stress τ and shear rate γ̇.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Law {
    /// τ = μ γ̇
    Newtonian,
    /// τ = K γ̇ⁿ
    PowerLaw,
    /// τ = τ_y + μ_p γ̇
    Bingham,
    /// τ = τ_y + K γ̇ⁿ
    HerschelBulkley,
    /// √τ = √τ_y + √(μ_p γ̇)
    Casson,
    /// η = η∞ + (η₀ − η∞)/(1 + (λγ̇)^m), where `exponent` is m.
    Cross,
    /// η = η∞ + (η₀ − η∞) (1 + (λγ̇)^a)^((n−1)/a), where `exponent` is a and `flow_index` is n.
    CarreauYasuda,
    /// Straight between points on log axes.
    Table,
}

const CARREAU_YASUDA: &[&str] = &[
    "zero_shear_viscosity",
    "infinite_shear_viscosity",
    "time_constant",
    "exponent",
    "flow_index",
];

struct Entry {
    id: &'static str,
    name: &'static str,
    formula: &'static str,
    parameters: &'static [&'static str],
}

impl Law {
    /// The four laws that a [`Rheology`](crate::Rheology) holds, simplest first.
    pub const ALL: &'static [Self] = &[
        Self::Newtonian,
        Self::PowerLaw,
        Self::Bingham,
        Self::HerschelBulkley,
    ];

    /// The further laws with parameters, simplest first. They need a [`FlowCurve`](crate::FlowCurve).
    pub const FURTHER: &'static [Self] = &[Self::Casson, Self::Cross, Self::CarreauYasuda];

    /// Every law: [`ALL`](Self::ALL), [`FURTHER`](Self::FURTHER) and the table.
    pub const EVERY: &'static [Self] = &[
        Self::Newtonian,
        Self::PowerLaw,
        Self::Bingham,
        Self::HerschelBulkley,
        Self::Casson,
        Self::Cross,
        Self::CarreauYasuda,
        Self::Table,
    ];

    const fn entry(self) -> Entry {
        let (id, name, formula, parameters): (_, _, _, &[_]) = match self {
            Self::Newtonian => ("newtonian", "Newtonian", "τ = μ γ̇", &["viscosity"]),
            Self::PowerLaw => (
                "power-law",
                "Power law",
                "τ = K γ̇^n",
                &["consistency", "flow_index"],
            ),
            Self::Bingham => (
                "bingham",
                "Bingham",
                "τ = τy + μp γ̇",
                &["yield_stress", "plastic_viscosity"],
            ),
            Self::HerschelBulkley => (
                "herschel-bulkley",
                "Herschel-Bulkley",
                "τ = τy + K γ̇^n",
                &["yield_stress", "consistency", "flow_index"],
            ),
            Self::Casson => (
                "casson",
                "Casson",
                "√τ = √τy + √(μp γ̇)",
                &["yield_stress", "plastic_viscosity"],
            ),
            Self::Cross => (
                "cross",
                "Cross",
                "η = η∞ + (η0 - η∞)/(1 + (λ γ̇)^m)",
                CARREAU_YASUDA.split_at(4).0,
            ),
            Self::CarreauYasuda => (
                "carreau-yasuda",
                "Carreau-Yasuda",
                "η = η∞ + (η0 - η∞) (1 + (λ γ̇)^a)^((n-1)/a)",
                CARREAU_YASUDA,
            ),
            Self::Table => ("table", "Table", "straight between points on log axes", &[]),
        };
        Entry {
            id,
            name,
            formula,
            parameters,
        }
    }

    /// The name used in files and on the command line.
    pub const fn id(self) -> &'static str {
        self.entry().id
    }

    /// The name for people.
    pub const fn name(self) -> &'static str {
        self.entry().name
    }

    /// The relation, in plain text.
    pub const fn formula(self) -> &'static str {
        self.entry().formula
    }

    /// The law's own parameters, in the order of [`FlowCurve::parameters`](crate::FlowCurve::parameters).
    /// A table has points instead.
    pub const fn parameter_names(self) -> &'static [&'static str] {
        self.entry().parameters
    }

    /// How many different shear rates a fit needs.
    pub(crate) const fn fewest_rates(self) -> usize {
        match self {
            Self::Table => 2,
            _ => self.parameter_names().len(),
        }
    }
}

impl fmt::Display for Law {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.id())
    }
}
