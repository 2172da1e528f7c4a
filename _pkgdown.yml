destination: site
template:
  bootstrap: 5

reference:
- title: Overview
  contents: [bestshot-package]
- title: Run the mechanism
  contents: [anneal_bestshot, mechanism_steps, summary.bestshot_runs, run_trace, last_runs,
    learned_links]
- title: Play with no planner
  contents: [play_bestshot, stable_equilibria]
- title: Plan step by step
  contents: [planner_start, incentive_path, best_response]
- title: Judge a set of contributors
  contents: [evaluate_profile, is_equilibrium]
- title: Find the cheapest equilibrium and the first best
  contents: [optimal_equilibrium, first_best, price_of_anarchy, node_importance, bestshot-fixed]
- title: List, count and sample equilibria
  contents: [equilibria, count_equilibria, sample_equilibria]
- title: Analyse the chain
  contents: [equilibrium_chain, chain_law, chain_speed, accuracy_experiment]
- title: Networks
  contents: [bestshot_game, spatial_network, read_network, bestshot-networks, bestshot-nodes,
    bestshot-tables, bestshot_example, sample_scale_free]
- title: Results, plots and limits
  contents: [node_table, contributors, bestshot_equilibria, as.data.frame.bestshot_equilibria,
    bestshot-plots, bestshot-limits, shared-arguments]

articles:
- title: Articles
  navbar: ~
  contents: [bestshot, planners, paper, convergence]
