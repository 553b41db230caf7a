//! The columns of a batch.

use crate::kernel::lanes::Lanes;
use crate::{Error, Flow};

/// Flows solved together: enough to keep the vector units busy, few enough to stay in cache.
pub(super) const N: usize = 64;

/// Many flows, as one slice per quantity, for [`Correlation::fanning_batch`](crate::Correlation::fanning_batch).
///
/// The values are checked as they are used, by the rules of [`Flow`].
#[derive(Debug, Clone, Copy)]
pub struct Batch<'a> {
    reynolds: &'a [f64],
    flow_index: Column<'a>,
    relative_roughness: Column<'a>,
}

#[derive(Debug, Clone, Copy)]
enum Column<'a> {
    Uniform(f64),
    Varying(&'a [f64]),
}

impl<'a> Batch<'a> {
    /// Newtonian flows in smooth pipes.
    pub const fn new(reynolds: &'a [f64]) -> Self {
        Self {
            reynolds,
            flow_index: Column::Uniform(1.0),
            relative_roughness: Column::Uniform(0.0),
        }
    }

    /// Sets the flow index: one value for each flow, or one for all.
    ///
    /// # Errors
    ///
    /// The slice has any other length.
    pub fn with_flow_index(self, flow_index: &'a [f64]) -> Result<Self, Error> {
        Ok(Self {
            flow_index: self.column("flow_index", flow_index)?,
            ..self
        })
    }

    /// Sets ε/D: one value for each flow, or one for all.
    ///
    /// # Errors
    ///
    /// The slice has any other length.
    pub fn with_relative_roughness(self, relative_roughness: &'a [f64]) -> Result<Self, Error> {
        let relative_roughness = self.column("relative_roughness", relative_roughness)?;
        Ok(Self {
            relative_roughness,
            ..self
        })
    }

    /// The flows one by one, each checked.
    pub fn flows(&self) -> impl ExactSizeIterator<Item = Result<Flow, Error>> {
        (0..self.reynolds.len()).map(|index| self.flow(index))
    }

    #[inline]
    pub(super) fn flow(&self, index: usize) -> Result<Flow, Error> {
        Flow::new(self.reynolds[index])?
            .with_flow_index(self.flow_index.at(index))?
            .with_relative_roughness(self.relative_roughness.at(index))
    }

    /// Blocks of the first flow's n and ε/D, which stand in for a column that has one value.
    pub(super) fn uniform(&self) -> [[f64; N]; 2] {
        [self.flow_index, self.relative_roughness].map(|column| [column.at(0); N])
    }

    /// The block of flows from `start` on, which is whole.
    #[inline(always)]
    pub(super) fn lanes<'b>(&'b self, start: usize, [n, e]: &'b [[f64; N]; 2]) -> Lanes<'b, N> {
        Lanes {
            reynolds: self.reynolds[start..].first_chunk().unwrap_or(n),
            flow_index: self.flow_index.block(start, n),
            relative_roughness: self.relative_roughness.block(start, e),
        }
    }

    fn column(&self, slice: &'static str, values: &'a [f64]) -> Result<Column<'a>, Error> {
        match *values {
            [value] => Ok(Column::Uniform(value)),
            _ => self
                .check_length(slice, values.len())
                .map(|()| Column::Varying(values)),
        }
    }

    pub(super) fn check_length(&self, slice: &'static str, found: usize) -> Result<(), Error> {
        let expected = self.reynolds.len();
        if found == expected {
            Ok(())
        } else {
            Err(Error::Length {
                slice,
                expected,
                found,
            })
        }
    }
}

impl Column<'_> {
    #[inline]
    fn at(&self, index: usize) -> f64 {
        match *self {
            Self::Uniform(value) => value,
            Self::Varying(values) => values[index],
        }
    }

    /// The `N` values from `start` on, where `uniform` holds `N` copies of a uniform value.
    #[inline(always)]
    fn block<'b>(&'b self, start: usize, uniform: &'b [f64; N]) -> &'b [f64; N] {
        match self {
            Self::Uniform(_) => uniform,
            Self::Varying(values) => values[start..].first_chunk().unwrap_or(uniform),
        }
    }
}
