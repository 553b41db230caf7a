//! What a plot shows.

use crate::Axis;

/// Points drawn as a line or as markers.
#[derive(Debug, Clone, PartialEq)]
pub struct Series {
    pub(crate) name: String,
    pub(crate) points: Vec<(f64, f64)>,
    pub(crate) mark: Mark,
    pub(crate) colour: Colour,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Mark {
    Line,
    Dashed,
    Markers,
    /// The points are each place's low and high in turn.
    Band,
    /// The points are a bar's two ends.
    Bar,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Colour {
    Next,
    Palette(usize),
    Grey,
}

impl Series {
    /// A solid line. A series with an empty name stays out of the legend.
    pub fn line(name: impl Into<String>, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self {
            name: name.into(),
            points: points.into_iter().collect(),
            mark: Mark::Line,
            colour: Colour::Next,
        }
    }

    /// A dashed line.
    pub fn dashed(name: impl Into<String>, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self {
            mark: Mark::Dashed,
            ..Self::line(name, points)
        }
    }

    /// A grey dashed line, for a limit or the diagonal of a parity plot.
    pub fn guide(name: impl Into<String>, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self {
            colour: Colour::Grey,
            ..Self::dashed(name, points)
        }
    }

    /// A marker at each point.
    pub fn markers(name: impl Into<String>, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self {
            mark: Mark::Markers,
            ..Self::line(name, points)
        }
    }

    /// A shaded band from `(x, low, high)` places, in the colour of the series that follows it.
    pub fn band(
        name: impl Into<String>,
        places: impl IntoIterator<Item = (f64, f64, f64)>,
    ) -> Self {
        let ends = |(x, low, high)| [(x, low), (x, high)];
        Self {
            mark: Mark::Band,
            ..Self::line(name, places.into_iter().flat_map(ends))
        }
    }

    /// Picks the colour by its place in the palette, so that data and their fit can share one.
    #[must_use]
    pub fn with_colour(self, index: usize) -> Self {
        Self {
            colour: Colour::Palette(index),
            ..self
        }
    }
}

/// Series on one pair of axes, with the legend beside them.
#[derive(Debug, Clone, PartialEq)]
pub struct Plot {
    pub(crate) title: String,
    pub(crate) x: Axis,
    pub(crate) y: Axis,
    pub(crate) series: Vec<Series>,
}

impl Plot {
    /// An empty plot.
    pub fn new(title: impl Into<String>, x: Axis, y: Axis) -> Self {
        Self {
            title: title.into(),
            x,
            y,
            series: Vec::new(),
        }
    }

    /// Named bars from `(name, low, high)`, from the top down, across a line at `centre`.
    pub fn bars(
        title: impl Into<String>,
        x: Axis,
        centre: f64,
        bars: impl IntoIterator<Item = (String, f64, f64)>,
    ) -> Self {
        let mut plot = Self::new(title, x, Axis::linear(""));
        for ((name, low, high), row) in bars.into_iter().zip(1..) {
            let y = -f64::from(row);
            plot.push(Series {
                mark: Mark::Bar,
                ..Series::line(name, [(low, y), (high, y)]).with_colour(0)
            });
        }
        let bottom = -0.5 - plot.series.len() as f64;
        plot.with_series(Series::guide("", [(centre, -0.5), (centre, bottom)]))
    }

    /// Adds a series, drawn over those before it.
    pub fn push(&mut self, series: Series) {
        self.series.push(series);
    }

    /// Adds a series, for chaining.
    #[must_use]
    pub fn with_series(mut self, series: Series) -> Self {
        self.push(series);
        self
    }

    /// Adds a series if there is one, for chaining.
    #[must_use]
    pub fn with_optional(mut self, series: Option<Series>) -> Self {
        self.series.extend(series);
        self
    }
}
