//! The loading thread: reads, checks and decodes, and never touches the GPU.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Arc, Mutex, PoisonError, mpsc};
use std::thread;

type Job = Box<dyn FnOnce() + Send>;

/// Runs jobs in order. The thread ends when this is dropped.
pub(crate) struct Worker(mpsc::Sender<Job>);

/// A job's result to come. Dropping it cancels a job that has not started.
pub(crate) struct Task<T>(Arc<Mutex<Option<thread::Result<T>>>>);

impl Worker {
    pub(crate) fn new() -> Self {
        let (jobs, queue) = mpsc::channel::<Job>();
        let thread = thread::Builder::new().name("grime loader".into());
        // Where there are no threads, as on the web, the queue is dropped and `run` takes over.
        drop(thread.spawn(move || queue.into_iter().for_each(|job| job())));
        Self(jobs)
    }

    pub(crate) fn spawn<T: Send + 'static>(
        &self,
        job: impl FnOnce() -> T + Send + 'static,
    ) -> Task<T> {
        let task = Task(Arc::default());
        let wanted = Arc::downgrade(&task.0);
        self.run(Box::new(move || {
            if let Some(slot) = wanted.upgrade() {
                let result = catch_unwind(AssertUnwindSafe(job));
                *slot.lock().unwrap_or_else(PoisonError::into_inner) = Some(result);
            }
        }));
        task
    }

    /// Blocks until every job so far has run.
    pub(crate) fn drain(&self) {
        let (last, done) = mpsc::channel::<()>();
        self.run(Box::new(move || drop(last)));
        done.recv().ok();
    }

    fn run(&self, job: Job) {
        if let Err(mpsc::SendError(job)) = self.0.send(job) {
            job();
        }
    }
}

impl<T> Task<T> {
    /// The result, once. A panic in the host's source comes out here, and not as a hang.
    pub(crate) fn take(&self) -> Option<T> {
        let result = self.0.lock().unwrap_or_else(PoisonError::into_inner).take()?;
        Some(result.unwrap_or_else(|panic| resume_unwind(panic)))
    }
}
