//! Graph files and EPG Lab's saved document, in and out.
