//! `sqlx::migrate!` embeds the migrations, and cannot tell cargo that a new one has appeared.

fn main() {
    println!("cargo::rerun-if-changed=migrations");
}
