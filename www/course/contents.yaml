# The chapters, and their pages in order. The page `bends` is the file bends.md.
# Links and embeds name a page by this id, so an id must stay once it is published.
- title: Paths on a grid
  pages: [sharing, bends, monotonic]
- title: No bends
  pages: [intervals, cycles, asteroidal-triples]
- title: One bend
  pages: [edge-or-claw, sun-claw, sun-monotonic, larger-suns]
- title: Maximal outerplanar graphs
  pages: [almost-dual, strips, reduced-graph, counting-bends, assignment, one-bend, classification]
- title: Cacti
  pages: [cacti-straight, cacti-one-bend]
- title: Two bends
  pages: [nice-labelling, two-bends]
- title: The frontier
  pages: [treewidth-two, any-graph, open-problems]
