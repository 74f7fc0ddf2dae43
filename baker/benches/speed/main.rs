//! Times the baker against its targets, and shows how its cost grows.
//!
//! Times are also given in U: what the `noise` crate takes to fill 2048² with five octaves of Perlin
//! noise on one thread. A shared machine's speed drifts, so U is measured around each job.
//! An argument runs only `parts`, `bakes` or `growth`.

mod growth;
mod project;

use std::hint::black_box;
use std::time::Instant;

use grime_testing::unit::{CELL, OCTAVES, SIDE, fill_with_noise_crate};
use quick_noise::simd::dispatch_simd;
use serde_json::{Value, json};

use self::project::{Project, Run};

fn main() {
    let only = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let wants = |part: &str| only.as_deref().is_none_or(|only| only == part);
    println!("{} threads\n", rayon::current_num_threads());
    println!("| Job | Measured | U was | Target |\n|---|---|---|---|");
    if wants("parts") {
        parts();
    }
    if wants("bakes") {
        bakes();
    }
    if wants("growth") {
        growth::print();
    }
}

/// What `job` gives, and the seconds in one U: the median of fills before and after it.
fn beside_unit<T>(job: impl FnOnce() -> T) -> (T, f64) {
    let fill = || median(1, fill_with_noise_crate);
    let (mut fills, result) = (vec![fill(), fill()], job());
    fills.push(fill());
    fills.sort_by(f64::total_cmp);
    (result, fills[1])
}

fn time(name: &str, target: &str, job: impl FnOnce() -> f64) {
    let (seconds, unit) = beside_unit(job);
    println!(
        "| {name} | {:.4} U ({:.2} ms) | {unit:.2} s | {target} |",
        seconds / unit,
        seconds * 1e3
    );
}

/// Prints and gives the median of `runs` bakes.
fn process(name: &str, target: &str, runs: usize, bake: impl FnMut(usize) -> Run) -> Run {
    let (run @ Run { seconds, mebibytes }, unit) =
        beside_unit(|| Run::median((1..=runs).map(bake)));
    println!(
        "| {name} | {:.2} U ({seconds:.2} s), {mebibytes:.0} MiB | {unit:.2} s | {target} |",
        seconds / unit
    );
    run
}

fn parts() {
    time("Colour atlas, detail normal and grunge, to PNG", "0.3 U", || {
        median(7, grime::bench::core_textures)
    });
    let dress = grime::bench::dresser(template(), hall());
    time("Placing the Great Hall, wear map included", "0.02 U", || median(201, dress));
    if let Some(seconds) =
        std::env::var("GRIME_LOAD_SECONDS").ok().and_then(|text| text.parse().ok())
    {
        time("A room from bytes in memory to ready to draw", "0.002 U", || seconds);
    }
    let mut texels = vec![0.0; SIDE * SIDE];
    let ours = median(21, || {
        grime::bench::fill_noise(SIDE, (SIDE / CELL) as u32, OCTAVES as u32, &mut texels)
    });
    let theirs = median(21, || fill_with_quick_noise(&mut texels));
    println!(
        "| Per-texel noise, beside `quick-noise`'s grid path | {:.2} times ({:.1} ms) | | 1.5 times |",
        ours / theirs,
        ours * 1e3
    );
}

fn bakes() {
    let cold = |halls: usize| Project::of_halls(halls).bake();
    process("Cold bake of one template and the Great Hall", "1.5 U, 200 MiB", 5, |_| cold(1));
    for name in ["office", "workshop", "engine-deck", "alley"] {
        let room = project::sample(&format!("rooms/{name}.json"));
        let template = room["textureTemplate"].as_str().unwrap();
        let job = format!("Cold bake of `{template}` and its sample");
        process(&job, "1.5 U, 200 MiB", 5, |_| Project::with_room(&room).bake());
    }
    let thousand = process("1,000 halls, cold", "8 U, 300 MiB", 3, |_| cold(1000));
    let Run { seconds, mebibytes } = cold(10_000);
    println!(
        "| 10,000 halls, cold, beside 1,000 | {:.1} times, {mebibytes:.0} MiB | | 11 times |",
        seconds / thousand.seconds
    );
    let project = Project::of_halls(1000);
    project.bake();
    process("1,000 halls, nothing changed", "0.25 U", 5, |_| project.bake());
    process("1,000 halls, one edited", "0.25 U", 5, |seed| {
        project.write_hall(0, seed);
        project.bake()
    });
}

/// The median of `runs` timings, in seconds.
fn median<T>(runs: usize, mut job: impl FnMut() -> T) -> f64 {
    let mut time = || {
        let start = Instant::now();
        black_box(job());
        start.elapsed().as_secs_f64()
    };
    let mut times: Vec<f64> = (0..runs).map(|_| time()).collect();
    times.sort_by(f64::total_cmp);
    times[runs / 2]
}

#[dispatch_simd(A)]
fn fill_with_quick_noise(texels: &mut [f32]) {
    let grid = quick_noise::Grid::<2, A>::new(SIDE, SIDE);
    grid.builder::<quick_noise::Fbm, quick_noise::Perlin>()
        .octaves(OCTAVES)
        .frequency(1.0 / CELL as f32)
        .fill(texels);
}

fn template() -> Value {
    project::sample("templates/northern-grand.json")
}

fn hall() -> Value {
    let mut hall = project::sample("rooms/great-hall.json");
    hall["seed"] = json!(0);
    hall
}
