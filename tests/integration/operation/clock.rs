//! A replica whose clock is wrong.

use chrono::TimeDelta;
use tenure_aggregates::{Envelope, Timestamp};

use crate::support::site::{Site, faketime_library};
use crate::support::*;

#[tokio::test]
#[cfg_attr(not(target_os = "linux"), ignore = "it needs LD_PRELOAD")]
async fn a_replica_thirty_days_off_puts_the_true_time_in_events_ids_and_deadlines() {
    for (offset, days) in [("+30d", 30), ("-30d", -30)] {
        let site = Site::new().await;
        let library = faketime_library().await;
        let wrong_clock = [("LD_PRELOAD", &*library), ("FAKETIME", offset), ("DONT_FAKE_MONOTONIC", "1")];
        let (wrong, healthy) = (site.serve(&wrong_clock).await, site.serve(&[]).await);
        let line: Value = serde_json::from_str(wrong.process.said().lines().next().unwrap()).unwrap();
        let (own_time, began) = (text(&line, "timestamp").parse::<Timestamp>().unwrap().utc(), Timestamp::now());
        assert!((own_time - began.utc() - TimeDelta::days(days)).abs() < TimeDelta::hours(1), "its clock is not wrong");

        let acme = site.org(&wrong, "acme").await;
        let invitation = acme.invite("member").await;
        site.org(&healthy, "globex").await;
        site.client(&healthy.url, "mia", "user").post("/invitations/accept", json!({ "token": invitation })).await.ok();

        let true_time = began.plus_seconds(-1)..=Timestamp::now().plus_seconds(1);
        for body in site.stored().await {
            let event: Envelope = serde_json::from_str(&body).unwrap();
            let in_id = Timestamp::from_unix(event.id.get_timestamp().unwrap().to_unix().0.cast_signed()).unwrap();
            assert!(true_time.contains(&event.time) && true_time.contains(&in_id), "{body}");
        }
        wrong.get("/readyz").await.ok();
    }
}
