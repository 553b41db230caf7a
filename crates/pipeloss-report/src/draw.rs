//! Draws plots as SVG.

use std::collections::HashSet;

use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;

use crate::axis::Scale;
use crate::outline::{Pixel, corners};
use crate::plot::{Colour, Mark};
use crate::text::shorten;
use crate::{Error, Plot, Series};

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
/// Where a plot's values fall in its image.
pub(crate) type Placing = Cartesian2d<Scale, Scale>;

const WIDTH: u32 = 900;
const PLOT_HEIGHT: u32 = 380;
/// Under this width the legend goes below the plot, which is then less tall.
const NARROW: u32 = 720;
const NARROW_HEIGHT: u32 = 290;
const NOTE_HEIGHT: u32 = 28;
const LEGEND_WIDTH: u32 = 220;
const LEGEND_ROWS: usize = 17;
const LEGEND_ROW_HEIGHT: i32 = 18;
const FONT: &str = "sans-serif";
const GREY: RGBColor = RGBColor(110, 110, 110);

/// Okabe and Ito's colours, which colour-blind readers can tell apart, and then five more.
const PALETTE: [RGBColor; 12] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
    RGBColor(136, 34, 85),
    RGBColor(153, 153, 51),
    RGBColor(51, 34, 136),
    RGBColor(140, 86, 75),
    RGBColor(150, 150, 150),
];

pub(crate) fn svg(plots: &[Plot], note: &str) -> Result<String, Error> {
    let note_height = if note.is_empty() { 0 } else { NOTE_HEIGHT };
    let height = note_height + PLOT_HEIGHT * plots.len() as u32;
    let mut svg = String::new();
    {
        let page = SVGBackend::with_string(&mut svg, (WIDTH, height)).into_drawing_area();
        page.fill(&WHITE).map_err(Error::render)?;
        if !note.is_empty() {
            let style = (FONT, 17).into_font().color(&PALETTE[1]);
            page.draw_text(&shorten(note, 120), &style, (12, 10))
                .map_err(Error::render)?;
        }
        let panels = page
            .margin(note_height, 0, 0, 0)
            .split_evenly((plots.len().max(1), 1));
        for (plot, panel) in plots.iter().zip(&panels) {
            draw_plot(plot, panel)?;
        }
        page.present().map_err(Error::render)?;
    }
    Ok(svg)
}

/// One plot, laid out for this width.
pub(crate) fn fitted(plot: &Plot, width: u32) -> Result<(String, Placing), Error> {
    let height = if width < NARROW {
        let rows = named(plot).count().min(LEGEND_ROWS + 1) as u32;
        NARROW_HEIGHT + 8 + rows * LEGEND_ROW_HEIGHT as u32
    } else {
        PLOT_HEIGHT
    };
    let mut svg = String::new();
    let page = SVGBackend::with_string(&mut svg, (width, height)).into_drawing_area();
    let placing = draw_plot(plot, &page)?;
    page.present().map_err(Error::render)?;
    drop(page);
    Ok((svg, placing))
}

fn draw_plot(plot: &Plot, panel: &Area<'_>) -> Result<Placing, Error> {
    let width = panel.dim_in_pixel().0;
    let is_narrow = width < NARROW;
    let drawable = |&(x, y): &(f64, f64)| plot.x.holds(x) && plot.y.holds(y);
    let all_points = || {
        plot.series
            .iter()
            .flat_map(|series| series.points.iter().copied())
    };
    let points = || all_points().filter(drawable);
    let scales = plot
        .x
        .scale(points().map(|point| point.0))
        .zip(plot.y.scale(points().map(|point| point.1)));
    let (Some((x_scale, y_scale)), Some(_)) = (scales, points().next()) else {
        return Err(Error::NothingToPlot {
            title: plot.title.clone(),
        });
    };
    let title_style = (FONT, 20).into_font().style(FontStyle::Bold).color(&BLACK);
    panel
        .draw_text(
            &shorten(&plot.title, 85),
            &title_style,
            (if is_narrow { 8 } else { 92 }, 12),
        )
        .map_err(Error::render)?;
    let (canvas, legend) = if is_narrow {
        let (canvas, legend) = panel
            .margin(38, 0, 0, 0)
            .split_vertically(NARROW_HEIGHT - 38);
        (canvas, legend.margin(0, 0, 64, 0))
    } else {
        panel
            .margin(38, 6, 8, 0)
            .split_horizontally(width - LEGEND_WIDTH)
    };
    let has_bars = plot.series.iter().any(|series| series.mark == Mark::Bar);
    let labels_width = match (is_narrow, has_bars) {
        (false, _) => 84,
        (true, false) => 64,
        (true, true) => 150,
    };
    let mut chart = ChartBuilder::on(&canvas)
        .margin_right(16)
        .x_label_area_size(46)
        .y_label_area_size(labels_width)
        .build_cartesian_2d(x_scale, y_scale)
        .map_err(Error::render)?;
    let mut mesh = chart.configure_mesh();
    if has_bars {
        mesh.disable_y_mesh().disable_y_axis();
    }
    mesh.bold_line_style(RGBColor(226, 226, 226))
        .label_style((FONT, 15))
        .axis_desc_style((FONT, 17))
        .x_desc(shorten(&plot.x.label, 80))
        .y_desc(shorten(&plot.y.label, 46))
        .draw()
        .map_err(Error::render)?;

    let origin = canvas.get_base_pixel();
    let pixel = |point: &(f64, f64)| {
        let (x, y) = chart.backend_coord(point);
        (x - origin.0, y - origin.1)
    };
    for (series, colour) in coloured(plot) {
        if series.mark == Mark::Band {
            let places: Vec<_> = series.points.chunks(2).collect();
            for run in places.split(|ends| !ends.iter().all(drawable)) {
                let edge = |side: usize| run.iter().map(|ends| pixel(&ends[side])).collect();
                draw_band(&canvas, colour, [edge(0), edge(1)])?;
            }
            continue;
        }
        if let (Mark::Bar, Some(end)) = (series.mark, series.points.iter().find(|p| drawable(p))) {
            let style = (FONT, 14).into_font().color(&BLACK);
            let (side, room) = if is_narrow {
                (&canvas, 26)
            } else {
                (&legend, 32)
            };
            side.draw_text(&shorten(&series.name, room), &style, (0, pixel(end).1 - 5))
                .map_err(Error::render)?;
        }
        // A point that cannot be drawn leaves a gap in its line.
        for run in series.points.split(|point| !drawable(point)) {
            draw_marks(
                &canvas,
                series.mark,
                colour,
                run.iter().map(pixel).collect(),
            )?;
        }
    }
    draw_legend(plot, &legend, all_points().count() - points().count())?;
    Ok(chart.as_coord_spec().clone())
}

fn coloured(plot: &Plot) -> impl Iterator<Item = (&Series, RGBColor)> {
    let mut palette = PALETTE.into_iter().cycle().peekable();
    plot.series.iter().map(move |series| match series.colour {
        Colour::Next if series.mark == Mark::Band => (series, *palette.peek().unwrap_or(&GREY)),
        Colour::Next => (series, palette.next().unwrap_or(GREY)),
        Colour::Palette(index) => (series, PALETTE[index % PALETTE.len()]),
        Colour::Grey => (series, GREY),
    })
}

/// Shades between a lower and an upper edge. A band at one place is a bar.
fn draw_band(area: &Area<'_>, colour: RGBColor, [low, high]: [Vec<Pixel>; 2]) -> Result<(), Error> {
    let shade = colour.mix(0.18);
    match (&low[..], &high[..]) {
        ([], _) => Ok(()),
        (&[low], &[high]) => area.draw(&PathElement::new([low, high], shade.stroke_width(10))),
        _ => {
            let outline = corners(&low)
                .into_iter()
                .chain(corners(&high).into_iter().rev());
            area.draw(&Polygon::new(outline.collect::<Vec<_>>(), shade.filled()))
        }
    }
    .map_err(Error::render)
}

fn draw_marks(
    area: &Area<'_>,
    mark: Mark,
    colour: RGBColor,
    mut pixels: Vec<Pixel>,
) -> Result<(), Error> {
    pixels.dedup();
    match mark {
        Mark::Line if pixels.len() > 1 => {
            area.draw(&PathElement::new(corners(&pixels), colour.stroke_width(2)))
        }
        Mark::Band => area.draw(&PathElement::new(pixels, colour.mix(0.18).stroke_width(12))),
        Mark::Bar if pixels.len() > 1 => {
            area.draw(&PathElement::new(pixels, colour.mix(0.75).stroke_width(18)))
        }
        Mark::Dashed if pixels.len() > 1 => area.draw(&DashedPathElement::new(
            corners(&pixels),
            6,
            4,
            colour.stroke_width(2),
        )),
        _ => {
            // Markers that would hide one another are drawn once, which bounds the file's size.
            let mut taken = HashSet::new();
            pixels
                .into_iter()
                .filter(|&(x, y)| taken.insert((x / 2, y / 2)))
                .try_for_each(|pixel| area.draw(&Circle::new(pixel, 3, colour.mix(0.75).filled())))
        }
    }
    .map_err(Error::render)
}

fn named(plot: &Plot) -> impl Iterator<Item = (&Series, RGBColor)> {
    coloured(plot).filter(|(series, _)| !series.name.is_empty() && series.mark != Mark::Bar)
}

fn draw_legend(plot: &Plot, area: &Area<'_>, points_left_out: usize) -> Result<(), Error> {
    let style = (FONT, 14).into_font().color(&BLACK);
    let mut rows = (0..).map(|row| 8 + row * LEGEND_ROW_HEIGHT);
    let write = |text: &str, x, y: i32| {
        area.draw_text(text, &style, (x, y - 4))
            .map_err(Error::render)
    };
    let named: Vec<_> = named(plot).collect();
    for ((series, colour), y) in named.iter().take(LEGEND_ROWS).zip(&mut rows) {
        let sample = if series.mark == Mark::Markers {
            vec![(11, y)]
        } else {
            vec![(0, y), (22, y)]
        };
        draw_marks(area, series.mark, *colour, sample)?;
        write(&shorten(&series.name, 30), 28, y)?;
    }
    let remarks = [
        (named.len().saturating_sub(LEGEND_ROWS), "more series"),
        (points_left_out, "points off the scale"),
    ];
    for ((count, remark), y) in remarks
        .into_iter()
        .filter(|(count, _)| *count > 0)
        .zip(rows)
    {
        write(&format!("{count} {remark}"), 0, y)?;
    }
    Ok(())
}
