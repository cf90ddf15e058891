//! One function for each picture.

mod charts;
mod fan;
mod matrix;
mod overlays;
mod roots;
mod stage;
mod subdivision;
mod support;
mod zonotope;

pub use charts::{curve_chart, growth_chart};
pub use fan::{fan_scenes, minkowski_scene};
pub use matrix::matrix_scene;
pub use overlays::{move_marks, residue_marks};
pub use roots::root_charts;
pub use stage::{Layers, stage};
pub use subdivision::subdivision_scenes;
pub use support::support_scene;
pub use zonotope::zonotope_scenes;
