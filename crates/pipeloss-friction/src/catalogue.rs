//! Every correlation, stated once. To add one, add an entry to the list below.
//!
//! An entry's `law` names one of the shapes in `kernel/shapes.rs` and gives its terms.

use pipeloss_math::{exp, ln};

use crate::entry::{Entry, correlations};
use crate::kernel::lanes::Lanes;
use crate::kernel::regimes::by_regime;
use crate::kernel::shapes::{
    Index, Rough, RoughPowerLaw, Smooth, explicit, from_inverse_root, log, pow, rough,
    rough_power_law, smooth,
};
use crate::range::validity::Validity;

#[inline(always)]
fn reed_pilehvari(index: Index, relative_roughness: f64) -> RoughPowerLaw {
    RoughPowerLaw {
        roughness: relative_roughness * (1.0 / 3.7),
        ln_factor: index.intercept_power * ln(1.255),
        power: index.slope_power,
    }
}

correlations! {
    #[default]
    Auto {
        id: "auto",
        name: "Laminar or Reed-Pilehvari, by regime",
        source: "Ryan & Johnson 1959 for the end of laminar flow",
        formula: "laminar up to Re_c = 6464 n (2+n)^((2+n)/(1+n)) / (1+3n)²; \
                  reed-pilehvari from Re_c·4000/2100, but at least 16/Re; \
                  a straight line in log f against log Re between",
        validity: Validity::by_regime(),
        confirmed: false,
        law: by_regime(|index, e| reed_pilehvari(index, e)),
    }
    Laminar {
        id: "laminar",
        name: "Hagen-Poiseuille",
        source: "Exact, by the definition of Metzner and Reed's number",
        formula: "f = 16/Re",
        validity: Validity::laminar(),
        confirmed: true,
        law: explicit(|re, _| 16.0 / re),
    }
    Blasius {
        id: "blasius",
        name: "Blasius",
        source: "Blasius 1913",
        formula: "f = 0.0791 Re^-0.25",
        validity: Validity::smooth(4000.0..=1e5, 1.0..=1.0),
        confirmed: true,
        law: explicit(|re, _| 0.0791 * pow(re, -0.25)),
    }
    Colebrook {
        id: "colebrook",
        name: "Colebrook",
        source: "Colebrook 1939",
        formula: "1/√λ = -2 log(ε/3.7D + 2.51/(Re √λ))",
        validity: Validity::smooth(4000.0..=1e8, 1.0..=1.0).with_roughness(0.05),
        confirmed: true,
        law: rough(|re, e| Rough::colebrook(re, e)),
    }
    ReedPilehvari {
        id: "reed-pilehvari",
        name: "Reed-Pilehvari",
        source: "Reed & Pilehvari 1993, with the constants and ranges of the two laws it joins",
        formula: "1/√f = -4 log(ε/3.7D + 1.255^(n^-1.2) / (Re f^(1-n/2))^(n^-0.75))",
        validity: Validity::smooth(2900.0..=1e5, 0.36..=1.0)
            .with_roughness(0.05)
            .with_newtonian_reynolds(1e8),
        confirmed: false,
        law: rough_power_law(|index, e| reed_pilehvari(index, e)),
    }
    Irvine {
        id: "irvine",
        name: "Irvine",
        source: "Irvine 1988",
        formula: "f = (d/Re)^(1/(3n+1)), d = 2^(n+4) 7^(-7n) (4n/(3n+1))^(3n²)",
        validity: Validity::smooth(2000.0..=5e4, 0.35..=0.89),
        confirmed: true,
        caution: "Its range is the one usually quoted, and was not checked against the original",
        law: explicit(|re, n| {
            let ln_d = (n + 4.0) * ln(2.0) - 7.0 * n * ln(7.0)
                + 3.0 * n * n * ln(4.0 * n / (3.0 * n + 1.0));
            exp((ln_d - ln(re)) / (3.0 * n + 1.0))
        }),
    }
    DodgeMetzner {
        id: "dodge-metzner",
        name: "Dodge-Metzner",
        source: "Dodge & Metzner 1959, as quoted by Kamel et al. 2015",
        formula: "1/√f = (4/n^0.75) log(Re f^(1-n/2)) - 0.4/n^1.2",
        validity: Validity::smooth(2900.0..=1e5, 0.36..=1.0),
        confirmed: true,
        law: smooth(|Index { n, slope_power, intercept_power }| {
            Smooth { slope: 4.0 * slope_power, index: n, intercept: -0.4 * intercept_power }
        }),
    }
    ShaverMerrill {
        id: "shaver-merrill",
        name: "Shaver-Merrill",
        source: "Shaver & Merrill 1959, as quoted by Kamel et al. 2015",
        formula: "f = 0.079 / (n^5 Re^(2.63/10.5^n))",
        validity: Validity::smooth(4000.0..=1e5, 0.4..=1.0),
        confirmed: false,
        caution: "Fitted to drag-reducing polymers: far below the others at low n",
        law: explicit(|re, n| 0.079 / (n * n * n * n * n * pow(re, 2.63 / pow(10.5, n)))),
    }
    Tomita {
        id: "tomita",
        name: "Tomita",
        source: "Tomita 1959, as quoted by Kamel et al. 2015",
        formula: "1/√f = 4 log(Re √f) - 0.4",
        validity: Validity::smooth(2000.0..=1e5, 0.178..=0.952),
        confirmed: false,
        caution: "The survey's form has no n; Tomita's own probably rescales f and Re",
        law: smooth(|_| Smooth { slope: 4.0, index: 1.0, intercept: -0.4 }),
    }
    Thomas {
        id: "thomas",
        name: "Thomas",
        source: "Thomas 1960, as quoted by Kamel et al. 2015",
        formula: "1/√f = (4/n) log(Re f^(1-n/2)) - 0.4/n",
        validity: Validity::smooth(2900.0..=1e5, 0.36..=1.0),
        confirmed: false,
        law: smooth(|Index { n, .. }| Smooth { slope: 4.0 / n, index: n, intercept: -0.4 / n }),
    }
    Clapp {
        id: "clapp",
        name: "Clapp",
        source: "Clapp 1961, as quoted by Kamel et al. 2015",
        formula: "1/√f = 2.69/n - 2.95 + (4.53/n) log(Re f^(1-n/2)) + 0.68 (5n-8)/n",
        validity: Validity::smooth(548.0..=42_800.0, 0.698..=0.813),
        confirmed: false,
        law: smooth(|Index { n, .. }| Smooth {
            slope: 4.53 / n,
            index: n,
            intercept: 2.69 / n - 2.95 + 0.68 * (5.0 * n - 8.0) / n,
        }),
    }
    KemblowskiKolodziejski {
        id: "kemblowski-kolodziejski",
        name: "Kemblowski-Kolodziejski",
        source: "Kemblowski & Kolodziejski 1973, as quoted by Kamel et al. 2015",
        formula: "λ = E φ^(1000/Re) / Re^m, E = 0.0089 exp(3.57 n²), \
                  φ = exp(0.572 (1-n^4.2)/n^0.435), m = 0.314 n^2.3 - 0.064; \
                  above Re = 31600/n^0.435, λ = 0.3164 Re^-0.25",
        validity: Validity::smooth(2680.0..=98_600.0, 0.14..=0.83),
        confirmed: false,
        caution: "It jumps where its two branches meet",
        law: explicit(|re, n| {
            let ln_phi = 0.572 * (1.0 - pow(n, 4.2)) / pow(n, 0.435);
            let m = 0.314 * pow(n, 2.3) - 0.064;
            let lower = 0.0089 * exp(3.57 * n * n + ln_phi * 1000.0 / re - m * ln(re));
            let upper = 0.3164 * pow(re, -0.25);
            0.25 * if re > 31_600.0 / pow(n, 0.435) { upper } else { lower }
        }),
    }
    Szilas {
        id: "szilas",
        name: "Szilas-Bobok-Navratil",
        source: "Szilas, Bobok & Navratil 1981, as quoted by Kamel et al. 2015",
        formula: "1/√λ = (2/n) log(Re λ^(1-n/2)) + 1.511^(1/n) (0.707/n + 2.121) - 4.015/n - 1.057",
        validity: Validity::smooth(1e4..=1e5, 0.24..=1.0),
        confirmed: false,
        law: smooth(|Index { n, .. }| {
            let darcy_intercept = pow(1.511, 1.0 / n) * (0.707 / n + 2.121) - 4.015 / n - 1.057;
            // λ = 4f doubles both sides and leaves a term in log 4.
            let intercept = 2.0 * darcy_intercept + 4.0 / n * (1.0 - 0.5 * n) * log(4.0);
            Smooth { slope: 4.0 / n, index: n, intercept }
        }),
    }
    GarciaSteffe {
        id: "garcia-steffe",
        name: "Garcia-Steffe",
        source: "Garcia & Steffe 1986, as quoted by Kamel et al. 2015",
        formula: "1/√f = 1.737 ln(Re √f) - 0.398",
        validity: Validity::smooth(3000.0..=5e4, 0.4..=0.82),
        confirmed: false,
        caution: "It has no n, so it all but equals tomita",
        law: smooth(|_| Smooth { slope: 1.737 * ln(10.0), index: 1.0, intercept: -0.398 }),
    }
    DesoukyElEmam {
        id: "desouky-el-emam",
        name: "Desouky-El-Emam",
        source: "Desouky & El-Emam 1990, as quoted by Kamel et al. 2015",
        formula: "f = 0.125 n^√n (0.0112 + Re^-0.3185)",
        validity: Validity::smooth(4000.0..=1e5, 0.241..=0.893),
        confirmed: false,
        law: explicit(|re, n| 0.125 * pow(n, pow(n, 0.5)) * (0.0112 + pow(re, -0.3185))),
    }
    Kawase {
        id: "kawase",
        name: "Kawase-Shenoy-Wakabayashi",
        source: "Kawase, Shenoy & Wakabayashi 1994, as quoted by Kamel et al. 2015",
        formula: "1/√f = 3.57 log(Re^(1/n^0.615) / 6.5^(1/n^(1+0.75n)))",
        validity: Validity::smooth(4000.0..=1e5, 0.3..=1.0),
        confirmed: false,
        law: explicit(|re, n| {
            from_inverse_root(3.57 * (log(re) / pow(n, 0.615) - log(6.5) / pow(n, 1.0 + 0.75 * n)))
        }),
    }
    ElEmam {
        id: "el-emam",
        name: "El-Emam et al.",
        source: "El-Emam et al. 2003, as quoted by Kamel et al. 2015",
        formula: "λ = n/(3.072 - 0.143n) Re^(n/(0.282 - 4.211n)) - 0.00065",
        validity: Validity::smooth(4000.0..=150_000.0, 0.178..=1.0),
        confirmed: false,
        caution: "The survey's choice, yet far below dodge-metzner at low n; pole at n = 0.067",
        law: explicit(|re, n| {
            0.25 * (n / (3.072 - 0.143 * n) * pow(re, n / (0.282 - 4.211 * n)) - 0.00065)
        }),
    }
}
