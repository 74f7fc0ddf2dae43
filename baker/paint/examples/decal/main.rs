//! Draws painters' decals, lit from the top left, to judge them by.

mod page;

use std::error::Error;
use std::process::ExitCode;
use std::time::Instant;

use grime_core::math::Seed;
use grime_paint::decals::{Painter, SHEETS, Sheet, Tuning};
use page::Page;

const USAGE: &str = "usage: decal [OPTION VALUE]... NAME... FILE.png, or decal --slots SHEET

A NAME is a painter's or a sheet's. The key to the numbered pictures is printed, with the time that
each took to paint. Further pages go to FILE-2.png and so on.

  --size N       texels along a side of each decal (384)
  --columns N    a page holds N by N pictures (4)
  --over LIST    backdrops, of grey, pale, black and white (grey; for one painter grey,black,white)
  --seeds LIST   designs (0; for one painter 0,1)
  --shuffle N    shuffles the painters by this seed, for blind grading";

/// In linear light.
const BACKDROPS: [(&str, f32); 4] = [("grey", 0.18), ("pale", 0.6), ("black", 0.0), ("white", 1.0)];

type Fallible<T> = Result<T, Box<dyn Error>>;

struct Request {
    painters: Vec<&'static Painter>,
    size: usize,
    columns: usize,
    backdrops: Vec<f32>,
    seeds: Vec<u64>,
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let result = match &arguments[..] {
        [flag, sheet] if flag == "--slots" => print_slots(sheet),
        [rest @ .., path] if path.ends_with(".png") => {
            parse(rest).and_then(|request| draw(&request, path))
        }
        _ => Err(USAGE.into()),
    };
    result
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn unknown<'a>(kind: &str, name: &str, known: impl Iterator<Item = &'a str>) -> String {
    let mut known: Vec<_> = known.collect();
    known.sort_unstable();
    format!("there is no {kind} `{name}`; choose from {}", known.join(", "))
}

fn sheet(name: &str) -> Option<&'static Sheet> {
    SHEETS.iter().copied().find(|sheet| sheet.name == name)
}

fn print_slots(name: &str) -> Fallible<()> {
    let names = SHEETS.iter().map(|sheet| sheet.name);
    let sheet = sheet(name).ok_or_else(|| unknown("sheet", name, names))?;
    sheet.painters().for_each(|(_, painter)| println!("{}", painter.decal_name()));
    Ok(())
}

fn painters(name: &str) -> Fallible<Vec<&'static Painter>> {
    let names = Painter::all().map(|painter| painter.name).chain(SHEETS.iter().map(|s| s.name));
    let whole = sheet(name).map(|sheet| sheet.painters().map(|(_, painter)| painter).collect());
    let found = whole.or_else(|| Some(vec![Painter::named(name)?]));
    Ok(found.ok_or_else(|| unknown("painter or sheet", name, names))?)
}

fn backdrop(name: &str) -> Fallible<f32> {
    let found = BACKDROPS.iter().find(|(known, _)| *known == name);
    Ok(found.ok_or_else(|| unknown("backdrop", name, BACKDROPS.iter().map(|known| known.0)))?.1)
}

fn number(text: &str) -> Fallible<u64> {
    Ok(text.parse().map_err(|_| format!("`{text}` is not a whole number"))?)
}

fn parse(arguments: &[String]) -> Fallible<Request> {
    let (mut chosen, mut words) = (Vec::new(), arguments.iter().map(String::as_str));
    let [mut size, mut columns, mut over, mut seeds, mut shuffle] = [None; 5];
    while let Some(word) = words.next() {
        let option = match word {
            "--size" => &mut size,
            "--columns" => &mut columns,
            "--over" => &mut over,
            "--seeds" => &mut seeds,
            "--shuffle" => &mut shuffle,
            name => {
                chosen.extend(painters(name)?);
                continue;
            }
        };
        *option = Some(words.next().ok_or(USAGE)?);
    }
    if let Some(seed) = shuffle {
        let mut rng = Seed::new(number(seed)?).rng();
        (1..chosen.len()).for_each(|last| chosen.swap(last, rng.below(last as u32 + 1) as usize));
    }
    let [usual_size, usual_columns, usual_over, usual_seeds] = match chosen.len() {
        0 => return Err(USAGE.into()),
        1 => ["512", "3", "grey,black,white", "0,1"],
        _ => ["384", "4", "grey", "0"],
    };
    Ok(Request {
        painters: chosen,
        size: number(size.unwrap_or(usual_size))?.clamp(32, 2048) as usize,
        columns: number(columns.unwrap_or(usual_columns))?.clamp(1, 32) as usize,
        backdrops: over.unwrap_or(usual_over).split(',').map(backdrop).collect::<Fallible<_>>()?,
        seeds: seeds.unwrap_or(usual_seeds).split(',').map(number).collect::<Fallible<_>>()?,
    })
}

fn draw(request: &Request, path: &str) -> Fallible<()> {
    let mut pages = vec![Page::new(request.size, request.columns)];
    for (number, painter) in (1..).zip(&request.painters) {
        let started = Instant::now();
        let paint = |&seed: &u64| painter.paint(request.size, &Tuning::new(Seed::new(seed)));
        let tiles: Vec<_> = request.seeds.iter().map(paint).collect();
        let milliseconds = started.elapsed().as_secs_f32() * 1e3 / tiles.len() as f32;
        println!("{number} {} {milliseconds:.1} ms", painter.name);
        for tile in &tiles {
            for &backdrop in &request.backdrops {
                if pages.last().is_some_and(Page::is_full) {
                    pages.push(Page::new(request.size, request.columns));
                }
                let page = pages.last_mut().expect("there is a first page");
                page.add(tile, painter.behaviour.darkens, backdrop, number);
            }
        }
    }
    for (number, page) in (1..).zip(&pages) {
        let stem = path.trim_end_matches(".png");
        let path = if number == 1 { path.to_owned() } else { format!("{stem}-{number}.png") };
        page.write(&path).map_err(|error| format!("cannot write {path}: {error}"))?;
        eprintln!("{path}");
    }
    Ok(())
}
