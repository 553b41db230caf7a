//! Plots that are shown together.

use crate::{Drawing, Error, Plot, draw};

/// Plots stacked in one image.
#[derive(Debug, Clone, PartialEq)]
pub struct Figure {
    plots: Vec<Plot>,
    note: String,
}

impl Figure {
    /// A figure of these plots, from the top down.
    pub fn new(plots: impl IntoIterator<Item = Plot>) -> Self {
        Self {
            plots: plots.into_iter().collect(),
            note: String::new(),
        }
    }

    /// Adds a line above the plots, such as that the data are synthetic.
    #[must_use]
    pub fn with_note(self, note: impl Into<String>) -> Self {
        Self {
            note: note.into(),
            ..self
        }
    }

    /// A standalone SVG image.
    pub fn to_svg(&self) -> Result<String, Error> {
        draw::svg(&self.plots, &self.note)
    }

    /// Each plot on its own, for a screen that gives it `width` pixels.
    pub fn to_drawings(&self, width: u32) -> Result<Vec<Drawing>, Error> {
        let drawing = |plot| {
            let (svg, placing) = draw::fitted(plot, width.clamp(280, 2000))?;
            Ok(Drawing::new(plot, svg, &placing))
        };
        self.plots.iter().map(drawing).collect()
    }
}
