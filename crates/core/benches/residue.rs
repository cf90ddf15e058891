//! Prints the least time, in milliseconds, from a problem to its residue's text.
//!
//! It reads the problem file from standard input. `npm run bench` drives it.

use std::time::{Duration, Instant};

use toric_residues_core::{Problem, Work, residue};

/// The runs stop after this many, or once they have taken this long together.
const RUNS: usize = 25;
const PATIENCE: Duration = Duration::from_secs(2);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let problem = Problem::from_json(std::io::read_to_string(std::io::stdin())?)?;
    let (begun, mut least) = (Instant::now(), Duration::MAX);
    for _ in (0..RUNS).take_while(|_| begun.elapsed() < PATIENCE) {
        let start = Instant::now();
        std::hint::black_box(residue(&problem, &Work::default())?);
        least = least.min(start.elapsed());
    }
    println!("{}", least.as_secs_f64() * 1e3);
    Ok(())
}
