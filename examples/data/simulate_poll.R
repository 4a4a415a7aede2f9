# Writes the simulated poll, its census and its truth into the current folder.
set.seed(1)
districts <- data.frame(district = sprintf("D%02d", 1:60), urban = round(rbeta(60, 2, 2), 2))
size <- exp(rnorm(60, 11.5, 0.8))
census <- expand.grid(
  sex = c("female", "male"), education = c("basic", "secondary", "degree"), age = c(24, 37, 52, 70),
  district = districts$district, stringsAsFactors = FALSE)[4:1]
place <- match(census$district, districts$district)
census$urban <- districts$urban[place]
degree <- census$education == "degree"
young <- census$age < 30
share <- exp(ifelse(degree | young, 1.5 * census$urban - 1, 0) + rnorm(nrow(census), 0, 0.2))
census$count <- round(size[place] * share / ave(share, place, FUN = sum))

# Support for climate policy: a curve in age, an interaction, and effects of district and cell.
trait <- with(census, 1.8 * (urban - 0.5) + ((age - 55) / 32)^2 + 0.35 * (sex == "female") +
  degree * (0.3 + 0.8 * urban) - 0.3 * (education == "basic")) +
  rnorm(60, 0, 0.3)[place] + rnorm(nrow(census), 0, 0.2) - 0.8
discrimination <- c(carbon_tax = 1.2, wind_farms = 0.8, car_free_centre = 1.4, new_motorway = -1, rail_subsidy = 0.7)
difficulty <- c(0.2, -0.9, 0.7, -0.1, -0.5)
chance <- plogis(outer(trait, discrimination) - rep(difficulty, each = length(trait)))

# Graduates and older people answer more often, and two districts are missed.
reach <- census$count * ifelse(degree, 2, 1) * ifelse(young, 0.5, 1) * (place <= 58)
drawn <- sample(nrow(census), 1200, replace = TRUE, prob = reach)
answers <- ifelse(matrix(runif(1200 * 5), 1200) < chance[drawn, ], "yes", "no")
colnames(answers) <- names(discrimination)
average <- function(x) round(tapply(x * census$count, place, sum) / tapply(census$count, place, sum), 4)

save <- function(table, name) write.csv(table, name, row.names = FALSE, quote = FALSE)
save(cbind(census[drawn, 1:5], answers), "poll.csv")
save(census, "poll_census.csv")
save(data.frame(district = districts$district, carbon_tax = average(chance[, 1]), trait = average(trait)), "poll_truth.csv")
