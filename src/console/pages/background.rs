//! The status of Tenure's own background work.

use tenure_store::followers::Status;

use super::prelude::*;

pub async fn tasks(view: &View<'_>) -> Result<Page> {
    let Listing { items, more } = view.list::<Status>("/admin/workers", "cursor").await?;
    let mut table = Table::new(&["Task", "Status", "Replica", "Last run", "Lag"]).more(more);
    for task in &items {
        let state = match (&task.last_error, &task.holder) {
            (Some(error), _) => stack(badge("failing", Tone::Bad), error),
            (None, Some(_)) => status("running"),
            (None, None) => badge("waiting for a replica", Tone::Warn),
        };
        let lag = format!("{:.1} s", task.lag_seconds);
        table.row(&task.name, cells![code(&task.name), state, task.holder.as_ref(), task.last_run_at, lag]);
    }
    Ok(Page::new("Background tasks").about("One replica at a time does each of them.").with(Card::plain(table)))
}
