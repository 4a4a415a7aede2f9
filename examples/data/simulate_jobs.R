# Simulates the data of the disease, poverty and change examples. None of it describes real people.
set.seed(1)
put <- function(table, file) write.csv(table, file, row.names = FALSE, quote = FALSE)
districts <- sprintf("D%02d", 1:40)

# A register of deaths. Districts differ in their age structure, and in their risk at every age.
ages <- data.frame(age = c("0-44", "45-64", "65-79", "80+"), share = c(0.54, 0.26, 0.15, 0.05),
                   rate = c(4, 45, 210, 620) / 1e5, standard = c(54000, 26500, 14500, 5000))
deaths <- do.call(rbind, lapply(districts, function(district) {
  share <- ages$share * exp(rnorm(1, 0, 0.2) * 0:3)
  person_years <- round(exp(rnorm(1, log(40000), 0.8)) * share / sum(share))
  data.frame(district, age = ages$age, deaths = rpois(4, person_years * ages$rate * exp(rnorm(1, 0, 0.25))),
             person_years, standard = ages$standard)
}))
deaths$expected <- round(with(deaths, person_years * ave(deaths, age, FUN = sum) / ave(person_years, age, FUN = sum)), 3)
put(deaths, "deaths.csv")

# A census of households, and a survey of their incomes that misses three districts.
homes <- do.call(rbind, lapply(seq_along(districts), function(d) {
  n <- round(runif(1, 400, 1600))
  affluence <- rnorm(1, 0, 0.4)
  size <- sample(1:5, n, TRUE, c(0.28, 0.32, 0.17, 0.15, 0.08))
  level <- findInterval(rnorm(n, affluence), c(-0.5, 0.7))
  earners <- pmin(size, rbinom(n, 2, plogis(0.3 + affluence / 2)))
  data.frame(district = districts[d], region = c("East", "North", "South", "West")[(d - 1) %/% 10 + 1],
             education = c("basic", "secondary", "tertiary")[level + 1], earners, size,
             income = round(exp(9.3 + 0.25 * level + 0.3 * earners - 0.08 * size + rnorm(1, 0, 0.1) + rnorm(n, 0, 0.4))))
}))
cells <- aggregate(list(count = rep(1, nrow(homes))), homes[1:5], sum)
put(cells[order(cells$district), ], "household_census.csv")
visited <- setdiff(districts, c("D07", "D19", "D33"))
survey <- do.call(rbind, lapply(visited, function(district) {
  own <- homes[homes$district == district, ]
  n <- sample(12:40, 1)
  cbind(own[sample(nrow(own), n), ], weight = round(nrow(own) / n, 2))
}))
put(transform(survey, person_weight = weight * size), "household_survey.csv")
poor <- rowsum(with(homes, cbind(size * (income < 10000), size)), homes$district)
put(data.frame(district = districts, head_count = round(poor[, 1] / poor[, 2], 4)), "household_truth.csv")

# Yearly survey estimates of a percentage for California's counties, with a smooth pattern over the map.
counties <- read.csv("california_counties.csv")
centre <- t(sapply(regmatches(counties$wkt, gregexpr("-?[0-9.]+", counties$wkt)),
                   function(numbers) rowMeans(matrix(as.numeric(numbers), 2))))
level <- 14 + 3 * drop(t(chol(exp(-as.matrix(dist(centre)) / 3))) %*% rnorm(nrow(counties)))
n <- round(exp(rnorm(nrow(counties), log(350), 0.9)))
drift <- rnorm(nrow(counties), 0, 1.2)
years <- NULL
for (year in 2019:2024) {
  drift <- 0.8 * drift + rnorm(nrow(counties), 0, 0.7)
  p <- (level + drift - 0.5 * (year - 2019)) / 100
  share <- rbinom(nrow(counties), n, p) / n
  years <- rbind(years, data.frame(county = counties$cname, year, n, percent = round(100 * share, 1),
                                   se = round(100 * sqrt(share * (1 - share) / n), 2)))
}
put(years[order(years$county), ], "county_years.csv")
