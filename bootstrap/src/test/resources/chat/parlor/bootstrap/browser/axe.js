// The body of a function. It gives a line for each serious or critical finding of axe-core.
const [onlyColours] = arguments;
// A colour in mid-transition is not the one that users read.
for (const animation of document.getAnimations()) {
  if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
}
const rules = onlyColours ? { runOnly: ["color-contrast", "link-in-text-block"] } : {};
// Preloading would fetch the style sheets again, which the page's policy reports.
const options = { ...rules, resultTypes: ["violations"], preload: false };
return axe.run(options).then(({ violations }) =>
  violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`)),
);
