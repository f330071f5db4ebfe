//! Points and rectangles in the plane of a picture.
//!
//! Sines come from `libm`. Unlike the platform's own they round the same way everywhere, so a
//! picture is the same natively and in WebAssembly.

use std::f64::consts::TAU;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

/// No coordinate that is given is taken to be larger than this.
pub(crate) const FAR: f64 = 1e12;

/// A point or a vector; y points down.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize))]
pub struct Xy {
    /// Rightwards.
    pub x: f64,
    /// Downwards.
    pub y: f64,
}

pub(crate) const fn xy(x: f64, y: f64) -> Xy {
    Xy { x, y }
}

/// Unlike [`f64::max`], which must look out for NaN, this is no library call in WebAssembly.
pub(crate) fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

fn smaller(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

impl Xy {
    /// The unit vector after `turns` whole turns from the x-axis towards the y-axis.
    pub(crate) fn heading(turns: f64) -> Self {
        let (sin, cos) = libm::sincos((turns - turns.round()) * TAU);
        xy(cos, sin)
    }

    pub(crate) fn mean(points: impl IntoIterator<Item = Self>) -> Self {
        let (mut sum, mut count) = (Self::default(), 0.0_f64);
        for point in points {
            sum += point;
            count += 1.0;
        }
        sum / count.max(1.0)
    }

    pub(crate) fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub(crate) fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub(crate) fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// This direction at length 1; the x-axis for the zero vector.
    pub(crate) fn unit(self) -> Self {
        let length = self.length();
        if length > 0.0 {
            self / length
        } else {
            xy(1.0, 0.0)
        }
    }

    /// This vector after a quarter turn from the x-axis towards the y-axis.
    pub(crate) fn normal(self) -> Self {
        xy(-self.y, self.x)
    }

    /// This vector after the turn that takes the x-axis to the unit vector `by`.
    pub(crate) fn turned(self, by: Self) -> Self {
        self * by.x + self.normal() * by.y
    }

    /// How far along the segment from `a` (0) to `b` (1) its nearest point lies.
    pub(crate) fn foot(self, a: Self, b: Self) -> f64 {
        smaller(larger((self - a).dot(b - a) / (b - a).dot(b - a), 0.0), 1.0)
    }

    pub(crate) fn towards(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }
}

impl From<[f64; 2]> for Xy {
    fn from([x, y]: [f64; 2]) -> Self {
        let within = |value: f64| smaller(larger(value, -FAR), FAR);
        xy(within(x), within(y))
    }
}

impl Add for Xy {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        xy(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Xy {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        xy(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Xy {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        xy(self.x * factor, self.y * factor)
    }
}

impl Div<f64> for Xy {
    type Output = Self;
    fn div(self, divisor: f64) -> Self {
        self * (1.0 / divisor)
    }
}

impl Neg for Xy {
    type Output = Self;
    fn neg(self) -> Self {
        xy(-self.x, -self.y)
    }
}

impl AddAssign for Xy {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Xy {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

/// A rectangle with sides along the axes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify)
)]
pub struct Rect {
    /// The left side.
    pub x: f64,
    /// The top side.
    pub y: f64,
    /// The distance to the right side.
    pub width: f64,
    /// The distance to the bottom side.
    pub height: f64,
}

impl Rect {
    pub(crate) fn between(a: Xy, b: Xy) -> Self {
        Self {
            x: smaller(a.x, b.x),
            y: smaller(a.y, b.y),
            width: (a.x - b.x).abs(),
            height: (a.y - b.y).abs(),
        }
    }

    pub(crate) fn centred(centre: Xy, size: Xy) -> Self {
        Self::between(centre - size * 0.5, centre + size * 0.5)
    }

    pub(crate) fn around(points: &[Xy]) -> Self {
        let dots = points.iter().map(|&point| Self::between(point, point));
        dots.reduce(Self::union).unwrap_or_default()
    }

    pub(crate) fn low(self) -> Xy {
        xy(self.x, self.y)
    }

    pub(crate) fn high(self) -> Xy {
        xy(self.x + self.width, self.y + self.height)
    }

    pub(crate) fn centre(self) -> Xy {
        self.low().towards(self.high(), 0.5)
    }

    /// The smallest rectangle that holds both.
    pub fn union(self, other: Self) -> Self {
        let (a, b) = (self.high(), other.high());
        let low = xy(smaller(self.x, other.x), smaller(self.y, other.y));
        Self::between(low, xy(larger(a.x, b.x), larger(a.y, b.y)))
    }

    /// Whether the interiors meet.
    pub fn overlaps(self, other: Self) -> bool {
        let gaps = self.gaps(other);
        gaps.x < 0.0 && gaps.y < 0.0
    }

    pub(crate) fn holds(self, other: Self) -> bool {
        self.nearest(other.low()) == other.low() && self.nearest(other.high()) == other.high()
    }

    /// The distance between the nearest points of the two.
    pub(crate) fn distance(self, other: Self) -> f64 {
        let gaps = self.gaps(other);
        xy(larger(gaps.x, 0.0), larger(gaps.y, 0.0)).length()
    }

    fn gaps(self, other: Self) -> Xy {
        let (a, b) = (other.low() - self.high(), self.low() - other.high());
        xy(larger(a.x, b.x), larger(a.y, b.y))
    }

    pub(crate) fn grown(self, margin: f64) -> Self {
        Self {
            x: self.x - margin,
            y: self.y - margin,
            width: self.width + 2.0 * margin,
            height: self.height + 2.0 * margin,
        }
    }

    pub(crate) fn moved(self, by: Xy) -> Self {
        Self {
            x: self.x + by.x,
            y: self.y + by.y,
            ..self
        }
    }

    /// The point of the rectangle that is nearest to `point`.
    pub(crate) fn nearest(self, point: Xy) -> Xy {
        let high = self.high();
        xy(
            smaller(larger(point.x, self.x), high.x),
            smaller(larger(point.y, self.y), high.y),
        )
    }
}
