//! A game that depends on `grime-runtime` alone, for `install-check.sh`: it loads one baked room.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use grime_runtime::{Options, Runtime, Source, wgpu};

/// Outside a browser, wgpu's futures are ready at once.
fn now<T>(future: impl Future<Output = T>) -> T {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => value,
        Poll::Pending => panic!("the future is not ready"),
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, folder, room] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: game FOLDER ROOM".into());
    };
    let instance = wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle());
    let adapter = now(instance.request_adapter(&Default::default()))?;
    let (device, queue) = now(adapter.request_device(&Default::default()))?;
    let mut grime = Runtime::new(&device, &queue, Source::folder(folder), Options::default());
    grime.request(room);
    let (problems, stats) = (grime.wait(), grime.stats());
    assert!(problems.is_empty() && stats.decals > 0 && stats.textures == 5, "{problems:?}");
    println!("{room} is ready to draw, with {} decals", stats.decals);
    Ok(())
}
