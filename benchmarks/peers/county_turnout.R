# The 1980 turnout of 3,107 US counties (Pace and Barry 1997), from Debian's r-cran-spdata.
source("common.R")
emit("installed", requireNamespace("spData", quietly = TRUE))
if (!requireNamespace("spData", quietly = TRUE)) quit()
data(elect80, package = "spData")
counties <- elect80@data
for (name in c("pc_turnout", "pc_college", "pc_homeownership", "pc_income")) emit(name, counties[[name]])
links <- cbind(rep(seq_along(e80_queen), lengths(e80_queen)), unlist(e80_queen))
links <- links[links[, 2] > 0, ] - 1
emit("area", links[, 1])
emit("neighbour", links[, 2])
