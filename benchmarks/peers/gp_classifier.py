"""Arguments: a CSV file of features and then the answer; our fitted length scales."""
import sys

import numpy
from sklearn.gaussian_process import GaussianProcessClassifier
from sklearn.gaussian_process.kernels import RBF

from common import emit, timed

data = numpy.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
x, y = data[:, :-1], data[:, -1]
x = (x - x.mean(axis=0)) / x.std(axis=0)
kernel = RBF(numpy.full(x.shape[1], 2.0), length_scale_bounds=(0.05, 100))
model = timed("seconds", lambda: GaussianProcessClassifier(kernel).fit(x, y))
emit("probability", model.predict_proba(x)[:, 1])
emit("at_our_lengths", model.log_marginal_likelihood(numpy.log([float(a) for a in sys.argv[2:]])))
