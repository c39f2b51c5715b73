//! Checks an export against a signed checkpoint, in one pass and in constant memory.

use serde::Deserialize;
use tenure_aggregates::Timestamp;

use super::checkpoint::Checkpoint;
use super::export_file::{Fault, Line, Lines};
use tenure_store::tree::Frontier;

/// Succeeds only if the lines are exactly the events that `checkpoint` covers, and, with `previous`,
/// if they begin with exactly those that it covered.
pub fn verify(mut lines: Lines, checkpoint: &Checkpoint, previous: Option<&Checkpoint>) -> Result<(), Fault> {
    if let Some(previous) = previous {
        check_order(previous, checkpoint)?;
    }
    let mut log = Prefix::of(checkpoint);
    let mut previous_holds = false;
    loop {
        if let Some(previous) = previous.filter(|previous| previous.size == log.size) {
            previous_holds = log.tree.root() == previous.root;
        }
        let Some(line) = lines.next_line()? else { break };
        log.push(&line)?;
    }
    if log.size < checkpoint.size {
        let why = format!("the file ends here, but the checkpoint covers {} events", checkpoint.size);
        return Err(Fault::AtLine { line: log.size + 1, why });
    }
    match (log.tree.root() == checkpoint.root, previous) {
        (true, Some(previous)) if !previous_holds => Err(Fault::Whole(format!(
            "history was rewritten: the events match the checkpoint, but the first {} are not those that the \
             previous checkpoint signed. Keep both checkpoints; together they prove it",
            previous.size
        ))),
        (true, _) => Ok(()),
        (false, Some(previous)) if previous_holds => Err(changed(previous.size + 1, log.size)),
        (false, Some(previous)) => Err(changed(1, previous.size)),
        (false, None) => Err(changed(1, log.size)),
    }
}

/// Checks that `later` can be a later state of the log that `earlier` describes.
pub fn check_order(earlier: &Checkpoint, later: &Checkpoint) -> Result<(), Fault> {
    let why = if earlier.origin != later.origin {
        format!("the previous checkpoint is of another log: {}, not {}", earlier.origin, later.origin)
    } else if earlier.size > later.size {
        format!(
            "history shrank from {} events to {}, unless the two checkpoints are the wrong way round",
            earlier.size, later.size
        )
    } else {
        return Ok(());
    };
    Err(Fault::Whole(why))
}

fn changed(first: u64, last: u64) -> Fault {
    if first == last {
        return Fault::AtLine { line: first, why: "it is not the event that was signed".to_owned() };
    }
    Fault::Whole(format!(
        "the events do not match the checkpoint's root: at least one of lines {first} to {last} was changed. \
         Reformatting the JSON or converting its text counts as a change"
    ))
}

/// The first events of a checkpoint's log, checked as far as can be without their root.
pub struct Prefix {
    source: String,
    limit: u64,
    time: Option<Timestamp>,
    pub size: u64,
    pub tree: Frontier,
}

/// All that verifying reads of an event, so that it works for events of later releases too.
#[derive(Deserialize)]
struct Place<'a> {
    source: &'a str,
    sequence: &'a str,
    time: Timestamp,
}

impl Prefix {
    pub fn of(checkpoint: &Checkpoint) -> Self {
        Self { source: checkpoint.log.source(), limit: checkpoint.size, time: None, size: 0, tree: Frontier::default() }
    }

    pub fn push(&mut self, line: &Line) -> Result<(), Fault> {
        let Place { source, sequence, time } = line.parse()?;
        let expected = self.size + 1;
        if source != self.source {
            return Err(line.fault(format!("it is an event of {source}, but the checkpoint is of {}", self.source)));
        }
        match sequence.parse::<u64>() {
            Ok(found) if found == expected => {}
            Ok(found) => {
                let cause = if found < expected { "is repeated or added" } else { "is missing or out of order" };
                return Err(line.fault(format!("expected position {expected} and found {found}: an event {cause}")));
            }
            Err(_) => return Err(line.fault("its sequence is not a number")),
        }
        if expected > self.limit {
            return Err(line.fault(format!(
                "the checkpoint covers only {} events, so nothing vouches for this one. If it was written after \
                 the checkpoint, `tenure audit export` gives a matching pair",
                self.limit
            )));
        }
        if self.time.replace(time).is_some_and(|before| time < before) {
            return Err(line.fault(format!("its time is before that of line {}: one of them was changed", self.size)));
        }
        self.tree.append(self.size, line.text.as_bytes());
        self.size = expected;
        Ok(())
    }
}
