//! Running statements and printing what they give.

use std::io::{self, Read};

use bezout::{Answer, Canceller, Engine};

use crate::arguments::Options;
use crate::diagnostic;
use crate::failure::Failure;
use crate::output::{self, Style};
use crate::progress::Meter;
use crate::reply::Reply;
use crate::sheet::Sheet;
use crate::source::{Passage, Passages};
use crate::status::Status;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AfterError {
    Stop,
    GoOn,
}

pub(crate) struct Runner<'a> {
    engine: Engine,
    canceller: Canceller,
    meter: Meter,
    printer: Printer<'a>,
}

impl<'a> Runner<'a> {
    /// `status` follows the gravest outcome so far.
    pub(crate) fn start(options: &'a Options, status: &'a mut Status) -> Self {
        let sheet = options.sheet_format().map(|_| Sheet::new(options));
        let (canceller, meter) = (Canceller::default(), Meter::default());
        let engine = Engine::new(meter.attach(options.settings().canceller(canceller.clone())));
        Self {
            engine,
            canceller,
            meter,
            printer: Printer { options, status, sheet, certificates: String::new(), is_cut_short: false },
        }
    }

    pub(crate) fn finish(self) -> io::Result<()> {
        // The process is about to end, which frees large definitions faster than dropping them.
        std::mem::forget(self.engine);
        self.printer.save_certificates()?;
        let sheet = self.printer.sheet.zip(self.printer.options.sheet_format());
        sheet.map_or(Ok(()), |(sheet, format)| output::write(&sheet.document().render(format)))
    }

    pub(crate) fn engine(&self) -> &Engine {
        &self.engine
    }

    /// Stops the running statement, and no later one.
    pub(crate) fn canceller(&self) -> &Canceller {
        &self.canceller
    }

    pub(crate) fn mark_failed(&mut self) {
        self.printer.is_cut_short = true;
    }

    pub(crate) fn has_failed(&self) -> bool {
        *self.printer.status == Status::Error
    }

    pub(crate) fn run_stream(
        &mut self,
        origin: &str,
        stream: impl Read,
        after: AfterError,
    ) -> io::Result<()> {
        let mut passages = Passages::new(origin, stream);
        while let Some(passage) = passages.read()? {
            self.run(&passage, after)?;
            if after == AfterError::Stop && self.has_failed() {
                break;
            }
        }
        Ok(())
    }

    pub(crate) fn run(&mut self, passage: &Passage<'_>, after: AfterError) -> io::Result<()> {
        if let Some(fault) = &passage.fault {
            return self.printer.fail(fault.clone(), passage);
        }
        self.printer.sheet.iter_mut().for_each(|sheet| sheet.read(&passage.text));
        self.canceller.reset();
        for outcome in self.engine.statements(&passage.text) {
            self.meter.clear();
            match outcome {
                Ok(answer) => self.printer.answer(&answer)?,
                Err(error) => {
                    self.printer.fail(error.into(), passage)?;
                    if after == AfterError::Stop {
                        break;
                    }
                }
            }
            self.canceller.reset();
        }
        Ok(())
    }
}

struct Printer<'a> {
    options: &'a Options,
    status: &'a mut Status,
    /// One a line, until the run has ended.
    certificates: String,
    is_cut_short: bool,
    /// If there is one, it takes the answers and is printed at the end.
    sheet: Option<Sheet>,
}

impl Printer<'_> {
    fn answer(&mut self, answer: &Answer) -> io::Result<()> {
        *self.status = Status::of(answer).max(*self.status);
        self.certificates.extend(answer.certificate().map(|certificate| format!("{certificate}\n")));
        self.sheet.iter_mut().for_each(|sheet| sheet.add(answer));
        let written = match self.options.format {
            _ if answer.is_silent() || self.sheet.is_some() => Ok(()),
            Style::Markup(format) => output::write(&answer.render(format)),
            Style::Json => output::write(&Reply::answer(answer, self.options.steps).line()?),
        };
        answer.notes().iter().for_each(|note| diagnostic::note(note));
        written
    }

    fn save_certificates(&self) -> io::Result<()> {
        let Some(path) = &self.options.certificate else { return Ok(()) };
        let has_failed = self.is_cut_short || *self.status == Status::Error;
        if has_failed || self.certificates.is_empty() {
            let cause = if has_failed { "the run failed" } else { "no statement has a certificate" };
            diagnostic::note(&format!("{} is not written, as {cause}", path.display()));
            return Ok(());
        }
        output::replace(path, &self.certificates)
            .map_err(|error| io::Error::other(format!("cannot write {}: {error}", path.display())))
    }

    fn fail(&mut self, mut failure: Failure, passage: &Passage<'_>) -> io::Result<()> {
        *self.status = Status::Error;
        self.sheet.iter_mut().for_each(Sheet::skip);
        diagnostic::report(&failure, Some(passage));
        if self.options.format == Style::Json {
            failure.span = failure.span.map(|span| passage.offset + span.start..passage.offset + span.end);
            output::write(&Reply::failure(&failure).line()?)?;
        }
        Ok(())
    }
}
