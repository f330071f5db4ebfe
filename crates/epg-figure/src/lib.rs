//! The geometry of EPG Lab's pictures: layouts, scenes, SVG and TikZ.
