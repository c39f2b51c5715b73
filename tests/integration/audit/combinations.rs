//! A search with several common filters reads only the stretches of the log in which they meet.

use tenure_projections::audit_combinations;

use super::{bulk_up, positions};
use crate::support::*;

#[tokio::test]
async fn it_finds_every_match_across_stretches_and_the_uncovered_end() {
    let app = TestApp::new().await;
    let acme = app.org("acme").await;
    for (name, later) in [("one", 2500), ("two", 10), ("three", 1600), ("four", 0)] {
        acme.new_project(name).await;
        bulk_up(&app, &acme, later).await;
    }
    let events = app.events(&acme.id).await;
    let is_wanted = |position: &u64| events[*position as usize - 1]["type"] == "iam.project.created";
    let made: Vec<_> = (1..=events.len() as u64).rev().filter(is_wanted).collect();
    let covered = || sqlx::query("SELECT FROM audit_combination_cursors WHERE position = 4000");
    eventually("the log is covered", async || covered().fetch_optional(&app.pool).await.unwrap()).await;
    let search =
        format!("{}/audit-logs?actor={}&action=project.create&target_type=iam/project", acme.path, acme.owner_id);

    for limit in [1, 3, 50] {
        assert_eq!(positions(&acme.owner.list(&format!("{search}&limit={limit}")).await), made, "{limit}");
    }
    let never = format!("{}/audit-logs?action=token.issue&target_type=iam/project", acme.path);
    assert!(acme.owner.list(&never).await.is_empty());

    let (mut db, log) = (app.pool.acquire().await.unwrap(), acme.org_id().into());
    assert!(audit_combinations::are_right(&mut db, log).await.unwrap());
    sqlx::query("DELETE FROM audit_combinations").execute(&mut *db).await.unwrap();
    assert_eq!(positions(&acme.owner.list(&search).await), made[..1], "it reads nothing else of what is covered");
    assert!(!audit_combinations::are_right(&mut db, log).await.unwrap());
    audit_combinations::discard(&mut db, log).await.unwrap();
    assert_eq!(positions(&acme.owner.list(&search).await), made);
}
