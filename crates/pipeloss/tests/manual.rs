//! The manual's commands and links, and what holds for every command.

mod common;

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use common::{Scratch, command, refuses, repository, run};

fn pages() -> Vec<PathBuf> {
    let docs = ["docs", "docs/maintainers"]
        .into_iter()
        .flat_map(|folder| fs::read_dir(repository().join(folder)).unwrap())
        .map(|entry| entry.unwrap().path());
    let readmes = [
        "README.md",
        "datasets/README.md",
        "crates/pipeloss/README.md",
    ]
    .map(|page| repository().join(page));
    docs.filter(|path| path.extension().is_some_and(|ending| ending == "md"))
        .chain(readmes)
        .collect()
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        if entry.path().is_dir() {
            copy_folder(&entry.path(), &to.join(entry.file_name()));
        } else {
            fs::copy(entry.path(), to.join(entry.file_name())).unwrap();
        }
    }
}

/// Splits a command as a shell would, given only plain and quoted words.
fn words(line: &str) -> Vec<String> {
    let (mut words, mut quote) = (vec![String::new()], None);
    for character in line.chars() {
        match (character, quote) {
            ('"' | '\'', None) => quote = Some(character),
            _ if quote == Some(character) => quote = None,
            (' ', None) => words.push(String::new()),
            _ => words.last_mut().unwrap().push(character),
        }
    }
    words.retain(|word| !word.is_empty());
    words
}

/// Whether `shown` is in `printed`, run by run. A line `...` parts the runs.
fn shows(printed: &str, shown: &[&str]) -> bool {
    let printed: Vec<_> = printed
        .lines()
        .map(str::trim_end)
        .filter(|line| !line.is_empty())
        .collect();
    let shown: Vec<_> = shown
        .iter()
        .map(|line| line.trim_end())
        .filter(|line| !line.is_empty())
        .collect();
    let mut rest = &printed[..];
    shown
        .split(|line| line.trim() == "...")
        .filter(|run| !run.is_empty())
        .all(|run| {
            let found = rest.windows(run.len()).position(|lines| lines == run);
            found
                .inspect(|start| rest = &rest[start + run.len()..])
                .is_some()
        })
}

#[test]
fn every_command_in_the_manual_prints_what_is_shown() {
    let (mut count, mut stale) = (0, Vec::new());
    for page in pages() {
        let scratch = Scratch::new();
        copy_folder(
            &repository().join("datasets"),
            Path::new(&scratch.path("datasets")),
        );
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text
            .split("```console")
            .skip(1)
            .map(|rest| rest.split("```").next().unwrap());
        for entry in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let lines: Vec<_> = entry.lines().collect();
            let words = words(&lines[0].replace("cargo run --release --", "pipeloss"));
            assert_eq!(
                words[0],
                "pipeloss",
                "{}: only pipeloss belongs in a console block",
                page.display()
            );
            let output = command(&[])
                .args(&words[1..])
                .current_dir(scratch.path(""))
                .output()
                .unwrap();
            let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            let should_fail = lines.iter().any(|line| line.starts_with("error: "));
            if output.status.success() == should_fail || !shows(&printed, &lines[1..]) {
                stale.push(format!("{}\n$ {}\n{printed}", page.display(), lines[0]));
            }
            count += 1;
        }
    }
    assert!(
        stale.is_empty(),
        "the manual does not show what these print:\n\n{}",
        stale.join("\n")
    );
    assert!(count >= 20, "only {count} commands were found");
}

#[test]
fn every_link_in_the_manual_leads_to_a_file() {
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        for target in text
            .split("](")
            .skip(1)
            .map(|rest| rest.split([')', '#']).next().unwrap())
        {
            let found =
                target.starts_with("https://") || page.with_file_name("").join(target).exists();
            assert!(found, "{} links to {target}", page.display());
        }
    }
}

#[test]
fn the_readmes_plot_is_current() {
    let scratch = Scratch::new();
    run(&[
        "line",
        "datasets/examples/synthetic-heated-line.toml",
        "--sweep-flow",
        "40 m3/h..300 m3/h:53",
        "--sweep-diameter",
        "13.25 in,15.25 in,17.25 in",
        "--plot",
        &scratch.path("plot.svg"),
    ]);
    let shown = fs::read_to_string(repository().join("docs/synthetic-sweep.svg")).unwrap();
    assert!(
        scratch.read("plot.svg") == shown,
        "redraw docs/synthetic-sweep.svg with this test's command"
    );
}

#[test]
fn every_commands_help_has_an_example() {
    let help = run(&["--help"]).stdout;
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let names = listed
        .filter_map(|line| line.split_whitespace().next())
        .filter(|name| *name != "help");
    let commands: Vec<_> = names.chain(["svr train", "svr predict"]).collect();
    assert!(commands.len() >= 14);
    for name in commands {
        let help = run(&[&name.split(' ').collect::<Vec<_>>()[..], &["--help"]].concat()).stdout;
        let example = help.split_once("Example").map_or("", |parts| parts.1);
        assert!(
            example.contains(&format!("pipeloss {name}")),
            "{name} has no example"
        );
    }
    assert!(
        run(&["completions", "bash"])
            .stdout
            .contains("--sweep-flow")
    );
}

#[test]
fn bad_usage_exits_with_2() {
    for args in [&["line"][..], &["models", "--format", "xml"], &["lien"]] {
        assert_eq!(command(args).output().unwrap().status.code(), Some(2));
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let long = [
        "line",
        "datasets/falconi/line.toml",
        "--format",
        "json",
        "--sweep-flow",
        "1 L/s..9 L/s:3000",
        "--no-band",
    ];
    let mut child = command(&long)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{output:?}"
    );
}

#[test]
fn a_failed_run_leaves_the_output_file_as_it_was() {
    let scratch = Scratch::new();
    let output = scratch.write("result.txt", "earlier");
    refuses(
        &[
            "line",
            &scratch.write("case.toml", "[fluid]"),
            "-o",
            &output,
        ],
        &["`model` is missing"],
    );
    assert_eq!(scratch.read("result.txt"), "earlier");
    assert_eq!(
        run(&["line", "datasets/falconi/line.toml", "-o", &output]).stdout,
        ""
    );
    assert!(scratch.read("result.txt").contains("6.014 bar"));
    let case = scratch.write(
        "case.toml",
        fs::read(repository().join("datasets/falconi/line.toml")).unwrap(),
    );
    refuses(&["line", &case, "--report", &case], &["destroy an input"]);
    refuses(
        &["models", "-o", &scratch.path("absent/result.txt")],
        &["cannot write", "folder"],
    );
}
