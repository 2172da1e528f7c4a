# Draws the README's picture. Run from the repository's root: Rscript tools/readme-figure.R

library(bestshot)
towns <- subset(maps::world.cities, country.etc == "Portugal" & long > -10)
towns$stands <- towns$name %in% c("Lisbon", "Porto")
g <- spatial_network(towns, radius = 30)
set.seed(1)
plan <- optimal_equilibrium(g, always = "stands", iterations = 1000)
ggplot2::ggsave("man/figures/plan.png", plot(plan), width = 5.4, height = 7.5, dpi = 100)
