//! An SVG chart of each row's speed-up: bars that start at 1×, on a logarithmic axis.

use super::{groups, tables};
use crate::suites::Row;

const WIDTH: f64 = 760.0;
const LINE: f64 = 16.0;
/// The plot's edges. The margins hold the names and the figures.
const LEFT: f64 = 210.0;
const RIGHT: f64 = WIDTH - 55.0;
const TOP: f64 = 58.0;
const WIN: &str = "#2b6cb0";
const LOSS: &str = "#d9730d";

/// The powers of two at the ends of the axis.
struct Axis {
    low: i32,
    high: i32,
}

impl Axis {
    fn x(&self, speed_up: f64) -> f64 {
        LEFT + (RIGHT - LEFT) * (speed_up.log2() - f64::from(self.low)) / f64::from(self.high - self.low)
    }

    fn grid(&self, bottom: f64) -> String {
        let line = |power| {
            let speed_up = 2f64.powi(power);
            let (x, colour) = (self.x(speed_up), if power == 0 { "#444" } else { "#e2e2e2" });
            format!("<path d='M{x:.1} {TOP}V{bottom}' stroke='{colour}'/>\n")
                + &text(x, TOP - 6.0, "text-anchor='middle'", &format!("{speed_up}×"))
        };
        (self.low..=self.high).map(line).collect()
    }

    fn bar(&self, y: f64, name: &str, speed_up: f64) -> String {
        let (one, end) = (self.x(1.0), self.x(speed_up));
        let (colour, label_x, anchor) =
            if speed_up < 1.0 { (LOSS, end - 4.0, "text-anchor='end'") } else { (WIN, end + 4.0, "") };
        format!("<path d='M{one:.1} {}H{end:.1}' stroke='{colour}' stroke-width='11'/>\n", y - 4.0)
            + &text(24.0, y, "", name)
            + &text(label_x, y, anchor, &tables::ratio(Some(speed_up)))
    }
}

pub fn draw(rows: &[Row]) -> String {
    let powers = || rows.iter().filter_map(Row::speed_up).map(f64::log2);
    let axis =
        Axis { low: powers().fold(-1.0, f64::min).floor() as i32, high: powers().fold(1.0, f64::max).ceil() as i32 };
    let (mut bars, mut y) = (String::new(), TOP);
    for group in groups(rows) {
        y += LINE;
        bars += &text(12.0, y, "font-weight='bold'", group[0].group);
        let mut ranked: Vec<_> = group.iter().filter_map(|row| Some((&row.name, row.speed_up()?))).collect();
        ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
        for (name, speed_up) in ranked {
            y += LINE;
            bars += &axis.bar(y, name, speed_up);
        }
        y += LINE / 2.0;
    }
    let title =
        text(12.0, 24.0, "font-size='15' font-weight='bold'", "ironrex's speed over the fastest peer on each row");
    let (grid, height) = (axis.grid(y), y + LINE);
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{WIDTH}' height='{height}' viewBox='0 0 {WIDTH} {height}' \
         font-family='sans-serif' font-size='12' fill='#222'>\n\
         <rect width='100%' height='100%' fill='#fff'/>\n{title}{grid}{bars}</svg>\n"
    )
}

fn text(x: f64, y: f64, attributes: &str, content: &str) -> String {
    format!("<text x='{x:.1}' y='{y}' {attributes}>{content}</text>\n")
}
