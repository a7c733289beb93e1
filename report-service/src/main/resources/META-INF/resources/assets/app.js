document.querySelectorAll("[data-submit]").forEach((field) => field.addEventListener("change", () => field.form.submit()));

document.querySelectorAll("[data-chart]").forEach((element) => {
  const { valuations, trails } = JSON.parse(element.dataset.chart);
  const chart = echarts.init(element, null, { renderer: "svg" });
  chart.setOption({
    animation: false,
    tooltip: { trigger: "axis", valueFormatter: (value) => (value == null ? "–" : Math.round(value).toLocaleString("en-US")) },
    legend: { type: "scroll", top: 0 },
    grid: { left: 90, right: 30 },
    xAxis: { type: "category", data: valuations, name: "Valuation", nameLocation: "middle", nameGap: 32 },
    yAxis: { type: "value", scale: true, name: "Ultimate" },
    series: trails.map((trail) => ({ type: "line", name: trail.origin, data: trail.ultimates })),
  });
  new ResizeObserver(() => chart.resize()).observe(element);
});
