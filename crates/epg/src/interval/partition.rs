//! Ordered partitions that are refined in constant time an element.

/// An end of a class.
#[derive(Clone, Copy)]
pub(super) enum Side {
    Front,
    Back,
}

/// A stretch `start..end` of the order.
#[derive(Clone, Copy)]
struct Class {
    start: u32,
    end: u32,
    /// The last round that split it, and the class that took its elements then.
    round: u32,
    offshoot: u32,
}

#[derive(Clone, Copy)]
struct Element {
    place: u32,
    class: u32,
}

/// The numbers below some bound, in a row that is cut into classes.
pub(super) struct Partition {
    /// The element in each place.
    pub order: Vec<u32>,
    elements: Vec<Element>,
    classes: Vec<Class>,
    unused: Vec<u32>,
    round: u32,
}

impl Partition {
    /// One class, with the numbers below some bound in this order.
    pub fn new(order: Vec<u32>) -> Self {
        let count = order.len();
        let mut elements = vec![Element { place: 0, class: 0 }; count];
        for (&element, place) in order.iter().zip(0..) {
            elements[element as usize].place = place;
        }
        Self {
            elements,
            order,
            classes: vec![Class {
                start: 0,
                end: count as u32,
                round: 0,
                offshoot: 0,
            }],
            unused: Vec::new(),
            round: 1,
        }
    }

    pub fn place(&self, element: usize) -> u32 {
        self.elements[element].place
    }

    pub fn class_of(&self, element: usize) -> u32 {
        self.elements[element].class
    }

    pub fn is_alone(&self, element: usize) -> bool {
        let class = self.classes[self.elements[element].class as usize];
        class.end - class.start == 1
    }

    /// Elements that leave a class from now on do not join those that have left it so far.
    pub fn next_round(&mut self) {
        self.round += 1;
    }

    /// Moves an element into a new class beside its own, which it shares with all that leave the
    /// same class in this round. Within a round, a class is left by one side only.
    pub fn split_off(&mut self, element: usize, side: Side) {
        let id = self.elements[element].class;
        let mut class = self.classes[id as usize];
        if class.round != self.round {
            let at = match side {
                Side::Front => class.start,
                Side::Back => class.end,
            };
            class.round = self.round;
            class.offshoot = self.empty_class(at);
        }
        let offshoot = &mut self.classes[class.offshoot as usize];
        let to = match side {
            Side::Front => {
                offshoot.end += 1;
                class.start += 1;
                class.start - 1
            }
            Side::Back => {
                offshoot.start -= 1;
                class.end -= 1;
                class.end
            }
        };
        let from = self.elements[element].place;
        let displaced = std::mem::replace(&mut self.order[to as usize], element as u32);
        self.order[from as usize] = displaced;
        self.elements[displaced as usize].place = from;
        self.elements[element].place = to;
        self.elements[element].class = class.offshoot;
        self.classes[id as usize] = class;
        if class.start == class.end {
            self.unused.push(id);
        }
    }

    fn empty_class(&mut self, at: u32) -> u32 {
        let class = Class {
            start: at,
            end: at,
            round: 0,
            offshoot: 0,
        };
        if let Some(id) = self.unused.pop() {
            self.classes[id as usize] = class;
            return id;
        }
        self.classes.push(class);
        self.classes.len() as u32 - 1
    }
}
