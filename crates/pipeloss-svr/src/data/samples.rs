use linfa::DatasetBase;
use linfa::dataset::AsSingleTargets;
use ndarray::{Array1, Array2, ArrayBase, Axis, Data, Ix2};

use crate::error::{require, require_count};
use crate::{Column, Error, Svr, Warning};

/// The most feature columns a model may have.
pub(crate) const MAX_FEATURES: usize = 1000;

/// Training rows, checked and scaled to 0 to 1.
pub(crate) struct Samples {
    pub(crate) features: Vec<Column>,
    pub(crate) target: Column,
    pub(crate) records: Array2<f64>,
    pub(crate) targets: Array1<f64>,
}

impl Samples {
    pub(crate) fn new<D, T>(
        svr: &Svr,
        dataset: &DatasetBase<ArrayBase<D, Ix2>, T>,
    ) -> Result<Self, Error>
    where
        D: Data<Elem = f64>,
        T: AsSingleTargets<Elem = f64>,
    {
        let (records, targets) = (dataset.records(), dataset.targets().as_single_targets());
        let (rows, width) = records.dim();
        if rows == 0 || width == 0 {
            return Err(Error::Empty {
                rows,
                features: width,
            });
        }
        require(
            width <= MAX_FEATURES,
            "the number of features",
            width as f64,
            "at most 1000",
        )?;
        require_count("targets, one for each row,", rows, targets.len())?;
        if rows < svr.folds {
            return Err(Error::FewerRowsThanFolds {
                rows,
                folds: svr.folds,
            });
        }

        let names = column_names(dataset.feature_names(), dataset.target_names(), width)?;
        for name in svr.log_columns.iter().chain(svr.units.keys()) {
            position(&names, name)?;
        }
        let measure = |name: &String, values| {
            Column::measure(
                name,
                svr.units.get(name),
                svr.log_columns.contains(name),
                values,
            )
        };
        let features = names
            .iter()
            .zip(records.columns())
            .map(|(name, values)| measure(name, values));
        let features = features.collect::<Result<Vec<_>, _>>()?;
        let target = measure(&names[width], targets.view())?;
        if target.is_constant() {
            return Err(Error::ConstantTarget {
                column: target.name,
                value: target.min,
            });
        }
        if features.iter().all(Column::is_constant) {
            return Err(Error::ConstantFeatures);
        }

        let scalings: Vec<_> = features.iter().map(Column::scaling).collect();
        let target_scaling = target.scaling();
        Ok(Self {
            records: Array2::from_shape_fn((rows, width), |(row, column)| {
                scalings[column].apply(records[[row, column]])
            }),
            targets: targets
                .iter()
                .map(|&value| target_scaling.apply(value))
                .collect(),
            features,
            target,
        })
    }

    pub(crate) fn rows(&self) -> usize {
        self.records.len_of(Axis(0))
    }

    pub(crate) fn warnings(&self) -> impl Iterator<Item = Warning> {
        let constant = self.features.iter().filter(|column| column.is_constant());
        constant.map(|column| Warning::ConstantColumn {
            column: column.name.clone(),
            value: column.min,
        })
    }
}

/// The features' names and then the target's, `x1`, `x2`, … and `y` where none are given.
fn column_names(
    features: &[String],
    targets: &[String],
    width: usize,
) -> Result<Vec<String>, Error> {
    let mut names = features.to_vec();
    if names.is_empty() {
        names.extend((1..=width).map(|number| format!("x{number}")));
    }
    require_count("feature names", width, names.len())?;
    names.push(targets.first().map_or("y", String::as_str).to_owned());
    for name in &names {
        position(&names, name)?;
    }
    Ok(names)
}

/// Where `name` stands among `names`, if exactly once.
pub(crate) fn position(names: &[String], name: &str) -> Result<usize, Error> {
    let mut matches = (0..names.len()).filter(|&index| names[index] == name);
    match (matches.next(), matches.next()) {
        (Some(index), None) => Ok(index),
        (Some(_), Some(_)) => Err(Error::DuplicateColumn {
            column: name.to_owned(),
        }),
        (None, _) => Err(Error::MissingColumn {
            column: name.to_owned(),
            available: names.to_vec(),
        }),
    }
}
