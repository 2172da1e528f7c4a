# The paper's whole study: 100 networks, 7 multiples, a cap of 10^7 steps.
source("bench/common.R")

report("accuracy_experiment() on two cores", c("sequential", "multisession"), function(name) {
  if (name == "multisession") future::plan(future::multisession, workers = 2)
  set.seed(1)
  time <- system.time(study <- accuracy_experiment())
  list(
    seconds = time[["elapsed"]],
    processor_seconds = if (name == "sequential") processor_seconds(time) else NA,
    steps = sum(study$steps), capped = sum(!study$converged)
  )
})
