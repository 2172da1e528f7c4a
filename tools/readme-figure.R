# Draws the README's picture. Run from the repository's root: Rscript tools/readme-figure.R

library(bestshot)
set.seed(1)
towns <- subset(maps::world.cities, country.etc == "Portugal" & long > -10)
towns$stands <- towns$name %in% c("Lisbon", "Porto")
plan <- optimal_equilibrium(spatial_network(towns, radius = 30), always = "stands")
ggplot2::ggsave("man/figures/plan.png", plot(plan), width = 5.4, height = 7.5, dpi = 100)
