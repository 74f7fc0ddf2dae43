//! Times the baker against its targets, and shows how its cost grows.
//!
//! Times are also given in U: what the `noise` crate takes, in this same run, to fill 2048² with
//! five octaves of Perlin noise on one thread. An argument runs only `parts`, `bakes` or `growth`.

#[path = "../../testing/glb.rs"]
mod glb;
mod growth;
mod project;

use std::hint::black_box;
use std::time::Instant;

use noise::{MultiFractal, NoiseFn};
use quick_noise::simd::dispatch_simd;
use serde_json::{Value, json};

use self::project::{Project, Run};

const SIDE: usize = 2048;
/// Texels to a cell of the lowest octave.
const CELL: usize = 64;
const OCTAVES: usize = 5;

fn main() {
    let only = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let wants = |part: &str| only.as_deref().is_none_or(|only| only == part);
    let table = Table { unit: median(3, fill_with_noise_crate) };
    println!("U = {:.3} s, with {} threads\n", table.unit, rayon::current_num_threads());
    println!("| Job | Measured | Target |\n|---|---|---|");
    if wants("parts") {
        parts(&table);
    }
    if wants("bakes") {
        bakes(&table);
    }
    if wants("growth") {
        growth::print();
    }
}

struct Table {
    /// Seconds in one U.
    unit: f64,
}

impl Table {
    fn time(&self, job: &str, seconds: f64, target: &str) {
        println!("| {job} | {:.4} U ({:.2} ms) | {target} |", seconds / self.unit, seconds * 1e3);
    }

    fn run(&self, job: &str, run: Run, target: &str) {
        println!(
            "| {job} | {:.2} U ({:.2} s), {:.0} MiB | {target} |",
            run.seconds / self.unit,
            run.seconds,
            run.mebibytes
        );
    }
}

fn parts(table: &Table) {
    table.time(
        "Colour atlas, detail normal and grunge, to PNG",
        median(7, grime::bench::core_textures),
        "0.3 U",
    );
    let dress = grime::bench::dresser(template(), hall(), None);
    table.time("Placing the Great Hall, wear map included", median(201, dress), "0.01 U");
    if let Some(seconds) =
        std::env::var("GRIME_LOAD_SECONDS").ok().and_then(|text| text.parse().ok())
    {
        table.time("A room from bytes in memory to ready to draw", seconds, "0.002 U");
    }
    let mut texels = vec![0.0; SIDE * SIDE];
    let ours = median(21, || {
        grime::bench::fill_noise(SIDE, (SIDE / CELL) as u32, OCTAVES as u32, &mut texels)
    });
    let theirs = median(21, || fill_with_quick_noise(&mut texels));
    println!(
        "| Per-texel noise, beside `quick-noise`'s grid path | {:.2} times ({:.1} ms) | 1.5 times |",
        ours / theirs,
        ours * 1e3
    );
}

fn bakes(table: &Table) {
    let cold = |halls: usize| Project::of_halls(halls).bake();
    table.run(
        "Cold bake of one template and the Great Hall",
        Run::median((0..5).map(|_| cold(1))),
        "1.5 U, 200 MiB",
    );
    let project = Project::of_halls(1000);
    let thousand = project.bake();
    table.run("1,000 halls, cold", thousand, "8 U, 300 MiB");
    table.run(
        "1,000 halls, nothing changed",
        Run::median((0..5).map(|_| project.bake())),
        "0.25 U",
    );
    let edit = |seed| {
        project.write_hall(0, seed);
        project.bake()
    };
    table.run("1,000 halls, one edited", Run::median((1..6).map(edit)), "0.25 U");
    drop(project);
    println!(
        "| 10,000 halls, cold, beside 1,000 | {:.1} times | 11 times |",
        cold(10_000).seconds / thousand.seconds
    );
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

/// As one flat loop: nested over rows, it compiles to code a third slower, which would flatter
/// every figure.
fn fill_with_noise_crate() -> Vec<f32> {
    let noise = noise::Fbm::<noise::Perlin>::new(1).set_octaves(OCTAVES);
    let texel = |at: u32| {
        let (x, y) = (at % SIDE as u32, at / SIDE as u32);
        noise.get([f64::from(x) / CELL as f64, f64::from(y) / CELL as f64]) as f32
    };
    (0..(SIDE * SIDE) as u32).map(texel).collect()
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
