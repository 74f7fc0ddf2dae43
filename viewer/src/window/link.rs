//! Talks to an editor on its own thread, so that the window draws on while a room is baked.

use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::thread::JoinHandle;
use std::time::Duration;

use crate::Error;
use crate::editing::{Editor, Request, State};

/// How often the editor looks at its files.
const REFRESH_PERIOD: Duration = Duration::from_millis(500);

pub(super) struct Link {
    /// As of the last answer.
    pub state: State,
    requests: Option<Sender<Request>>,
    /// Each with whether it answers a request.
    answers: Receiver<(State, bool)>,
    unanswered: usize,
    thread: Option<JoinHandle<()>>,
}

impl Link {
    pub fn new(mut editor: Box<dyn Editor>) -> Result<Self, Error> {
        let ((requests, asked), (answer, answers), state) = (channel(), channel(), editor.state());
        let serve = move || {
            loop {
                let is_answer = match asked.recv_timeout(REFRESH_PERIOD) {
                    Ok(request) => {
                        editor.handle(request);
                        true
                    }
                    Err(RecvTimeoutError::Timeout) if editor.refresh() => false,
                    Err(RecvTimeoutError::Timeout) => continue,
                    Err(RecvTimeoutError::Disconnected) => return,
                };
                // A window that has closed still wants its last save done.
                answer.send((editor.state(), is_answer)).ok();
            }
        };
        let thread = std::thread::Builder::new().name("editor".into()).spawn(serve);
        let thread = thread.map_err(|error| Error::Window(error.to_string()))?;
        Ok(Self { state, requests: Some(requests), answers, unanswered: 0, thread: Some(thread) })
    }

    pub fn send(&mut self, request: Request) {
        self.unanswered +=
            usize::from(self.requests.as_ref().is_some_and(|it| it.send(request).is_ok()));
    }

    pub fn is_busy(&self) -> bool {
        self.unanswered > 0
    }

    /// Takes the answers that have come, and says whether there were any. It waits at most
    /// `patience` for one that is due.
    pub fn receive(&mut self, patience: Duration) -> bool {
        let mut has_news = false;
        loop {
            let is_due = self.is_busy() && !has_news;
            match self.answers.recv_timeout(if is_due { patience } else { Duration::ZERO }) {
                Ok((state, is_answer)) => {
                    (self.state, has_news) = (state, true);
                    self.unanswered -= usize::from(is_answer);
                }
                Err(RecvTimeoutError::Timeout) => return has_news,
                Err(RecvTimeoutError::Disconnected) => {
                    self.unanswered = 0;
                    self.state.outcome =
                        Some(Err("the editor has stopped; see the terminal".into()));
                    return has_news;
                }
            }
        }
    }
}

/// Lets a file that is being written be finished.
impl Drop for Link {
    fn drop(&mut self) {
        self.requests = None;
        self.thread.take().map(JoinHandle::join);
    }
}
