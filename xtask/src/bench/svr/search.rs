//! The paper's full search, beside scikit-learn along the same swarm path.

use anyhow::Result;
use linfa::traits::Predict;
use pipeloss_report::significant;
use pipeloss_svr::{Progress, Svr, Training};

use super::data::{self, Rows};
use super::peer::{self, test_error};
use super::{judge, released};
use crate::bench::usage::{self, Clock, Spent};
use crate::bench::{Benchmark, Context, Figure, on_threads};

pub(in crate::bench) const BENCHMARKS: &[Benchmark] =
    &[("svr-241", paper_size), ("svr-2410", ten_times)];

const RUNS: usize = 3;
/// scikit-learn runs at one point in this many. On 2,410 rows a point can take it a minute.
const PEER_STEP: usize = 99;
const LARGE_PEER_STEP: usize = 3333;

/// A training, with what its search took and what it took in all.
struct Timed {
    training: Training,
    search: Spent,
    total: Spent,
}

fn timed(svr: &Svr, rows: &Rows, threads: usize) -> Result<Timed> {
    on_threads(threads, || {
        let clock = Clock::start(threads);
        let mut search = Spent::default();
        let training = svr.train_with_progress(rows, |progress: Progress| {
            if progress.generation() == progress.generations() {
                search = clock.read();
            }
        })?;
        Ok(Timed {
            training,
            search,
            total: clock.read(),
        })
    })
}

fn paper_size(context: &Context) -> Result<Vec<Figure>> {
    let (train, test) = data::paper_size()?;
    let whole = timed(&Svr::default(), &train, 1)?;
    let portable = Svr::default().with_portable(true);
    let (mut one, mut two, mut same) = (whole.search.wall, f64::INFINITY, true);
    for _ in 0..RUNS {
        let [alone, paired] = [timed(&portable, &train, 1)?, timed(&portable, &train, 2)?];
        (one, two) = (one.min(alone.search.wall), two.min(paired.search.wall));
        same &= alone.training == paired.training;
    }

    let solver = whole.training.model().solver();
    let mut figures = vec![
        Figure::seconds("40,000 fits on 241 synthetic rows, CPU", whole.search.cpu),
        Figure::seconds(
            format!("the final fit ({solver}), CPU"),
            whole.total.cpu - whole.search.cpu,
        ),
        Figure::seconds("the search on one thread", one),
        Figure::seconds("the search on two threads", two),
        Figure::speed_up("two threads against one", one / two, 1.6),
        Figure::new(
            "the results on one and two threads",
            if same { "identical" } else { "differ" },
        )
        .with_target("identical", same),
    ];
    figures.extend(errors(&whole.training, &test)?);
    let (beside_released, command_cpu) = released::paper_size(context)?;
    figures.extend(beside_released);
    if let Some(peer) = peer::run(context, &whole.training, (&train, &test), PEER_STEP)? {
        figures.extend(peer.figures(&test)?);
        figures.extend(judge::compare(
            whole.training.model(),
            peer.choice()?,
            &train,
        )?);
        figures.push(Figure::speed_up(
            "less CPU for the search",
            peer.seconds / whole.search.cpu,
            100.0,
        ));
        figures.push(Figure::speed_up(
            "less CPU for the whole command",
            peer.seconds / command_cpu,
            1000.0,
        ));
    }
    Ok(figures)
}

fn ten_times(context: &Context) -> Result<Vec<Figure>> {
    let (train, test) = data::ten_times()?;
    usage::reset_peak_memory();
    let Timed {
        training,
        search,
        total,
    } = timed(&Svr::default(), &train, 2)?;
    let mut figures = vec![
        Figure::seconds("40,000 fits on 2,410 synthetic rows, CPU", search.cpu),
        Figure::seconds(
            format!("the final fit ({}), CPU", training.model().solver()),
            total.cpu - search.cpu,
        ),
        Figure::seconds("both on two threads", total.wall)
            .with_target("under 900 s", total.wall < 900.0),
    ];
    let (peak, released) = (
        usage::peak_megabytes("self"),
        released::on_rows(context, &train)?,
    );
    figures.extend([
        usage::memory_within("peak memory", peak, 1000.0),
        Figure::seconds("the released command, CPU", released.cpu),
        usage::memory("its peak memory", released.peak_megabytes),
    ]);
    figures.extend(errors(&training, &test)?);
    if let Some(peer) = peer::run(context, &training, (&train, &test), LARGE_PEER_STEP)? {
        figures.extend(peer.figures(&test)?);
        figures.push(Figure::ratio(
            "less CPU for the search",
            peer.seconds / search.cpu,
        ));
    }
    Ok(figures)
}

fn errors(training: &Training, test: &Rows) -> Result<[Figure; 2]> {
    let predicted = training.model().predict(test)?.values().to_vec();
    Ok([
        Figure::new(
            "cross-validation error",
            significant(training.best().mean_squared_error(), 6),
        ),
        test_error("RMSE on the test rows", &predicted, test)?,
    ])
}
