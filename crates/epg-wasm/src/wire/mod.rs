//! `epg`'s results as JavaScript sees them. Each type is its namesake there, which has the
//! documentation; a `remote` one that falls behind its namesake does not compile.

#![allow(missing_docs)]

mod analysis;
mod bounds;

pub use analysis::{Analysis, Verification};
pub use bounds::Solution;

#[test]
fn the_theorems_have_the_ids_that_documents_know() {
    use epg::internal::evidence::PROOFS;
    use epg_teach::Theorem;

    // The declaration lists every variant's id in quotation marks, after its comments.
    let (_, union) = <Theorem as tsify::Tsify>::DECL.rsplit_once('=').unwrap();
    assert_eq!(Vec::from_iter(union.split('"').skip(1).step_by(2)), PROOFS);
}
