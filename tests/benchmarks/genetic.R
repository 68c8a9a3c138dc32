# SUSEP's genetic algorithm in vectorised R, and DEoptim, on the problems that vertice-bench wrote.
# Usage: Rscript genetic.R FOLDER genetic|deoptim. Prints "seconds,units,objective" for each problem.
arguments <- commandArgs(trailingOnly = TRUE)
rows <- read.csv(file.path(arguments[1], "rows.csv"))
previous <- as.matrix(read.csv(file.path(arguments[1], "previous.csv"))[, 1:6])
lower <- c(1e-8, -2, -2, -2, 0.01, 0.01)
upper <- c(2, 2, 2, 2, 10, 10)

# The objective of every row of `genes` at once.
score <- function(genes, problem) {
  x1 <- genes[, 5] %o% problem$term
  x2 <- genes[, 6] %o% problem$term
  e1 <- exp(-x1)
  e2 <- exp(-x2)
  spot <- genes[, 1] + (genes[, 2] + genes[, 3]) * (1 - e1) / x1 - genes[, 3] * e1 +
    genes[, 4] * ((1 - e2) / x2 - e2)
  drop((spot - rep(problem$target, each = nrow(genes)))^2 %*% problem$weight)
}

score_one <- function(p, problem) {
  x1 <- p[5] * problem$term
  x2 <- p[6] * problem$term
  e1 <- exp(-x1)
  e2 <- exp(-x2)
  spot <- p[1] + (p[2] + p[3]) * (1 - e1) / x1 - p[3] * e1 + p[4] * ((1 - e2) / x2 - e2)
  sum(problem$weight * (spot - problem$target)^2)
}

# Adds noise to the cells `chosen`, drawing again those that break a constraint.
perturb <- function(genes, chosen, deviation) {
  while (length(chosen) > 0) {
    gene <- (chosen - 1) %/% nrow(genes) + 1
    moved <- genes[chosen] + rnorm(length(chosen), sd = deviation[gene])
    valid <- moved > c(0, -Inf, -Inf, -Inf, 0, 0)[gene] & moved <= c(Inf, Inf, Inf, Inf, 10, 10)[gene]
    genes[chosen[valid]] <- moved[valid]
    chosen <- chosen[!valid]
  }
  genes
}

polish <- function(start, problem) {
  start <- pmin(pmax(start, lower), upper)
  optim(start, score_one, problem = problem, method = "L-BFGS-B", lower = lower, upper = upper,
        control = list(fnscale = score_one(start, problem), parscale = c(0.01, 0.01, 0.01, 0.01, 1, 1),
                       ndeps = rep(1e-6, 6), maxit = 1000))$value
}

genetic <- function(problem, start, size = 1000, sigma = 0.5, eta = 0.325, alpha = 5, mutation = 0.35) {
  market <- problem$target[problem$market == 1]
  moved <- c(tail(market, 1), market[1] - tail(market, 1), start[3:6])
  deviation <- sigma * pmax(abs(start), 1e-3)
  genes <- perturb(rbind(start, moved, deparse.level = 0)[rep(1:2, each = size / 2), ], seq_len(6 * size), deviation)
  values <- score(genes, problem)
  kept <- seq_len(round(eta * size))
  children <- size - length(kept)
  generation <- 1
  unchanged <- 0
  while (generation < 1000 && unchanged < 100) {
    if (generation <= 100) deviation <- 1.02 * deviation
    ranking <- order(values)
    parent <- function() genes[ranking[ceiling(size * rbeta(children, 1, alpha))], ]
    mix <- runif(6 * children)
    survivors <- genes[ranking[kept], ]
    before <- values[ranking[kept]]
    genes <- rbind(survivors, mix * parent() + (1 - mix) * parent())
    genes <- perturb(genes, which(runif(6 * size) < mutation), deviation)
    values <- score(genes, problem)
    worse <- which(!(values[kept] < before))
    genes[worse, ] <- survivors[worse, ]
    values[worse] <- before[worse]
    unchanged <- if (min(values) < before[1]) 0 else unchanged + 1
    generation <- generation + 1
  }
  c(generation, polish(genes[which.min(values), ], problem))
}

deoptim <- function(problem, start) {
  control <- DEoptim::DEoptim.control(NP = 90, itermax = 1000, trace = FALSE, reltol = 1e-6, steptol = 200)
  c(1, polish(DEoptim::DEoptim(score_one, lower, upper, control, problem = problem)$optim$bestmem, problem))
}

set.seed(1)
solve <- match.fun(arguments[2])
for (index in seq_len(nrow(previous))) {
  problem <- as.list(rows[rows$case == index - 1, ])
  seconds <- system.time(result <- solve(problem, previous[index, ]))[["elapsed"]]
  cat(sprintf("%.6f,%d,%.17g\n", seconds, result[1], result[2]))
}
