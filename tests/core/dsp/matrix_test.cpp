#include "core/dsp/matrix.h"
#include "tests/support/runner.h"

#include <QTest>

#include <random>

namespace ab::test {

class MatrixTest : public QObject {
    Q_OBJECT

private slots:
    /// Small whole numbers make every sum exact.
    void aProductOfAnySizeIsTheSumOfItsTerms() {
        std::mt19937 random(1);
        const auto upTo = [&](int most) { return std::uniform_int_distribution(1, most)(random); };
        for (int trial = 0; trial < 50; ++trial) {
            Matrix left(upTo(11), upTo(9));
            Matrix right(left.columns, upTo(45));
            for (Matrix* matrix : {&left, &right}) {
                std::ranges::generate(matrix->values, [&] { return static_cast<float>(upTo(19) - 10); });
            }
            Matrix expected(left.rows, right.columns);
            for (int cell = 0; cell < std::ssize(expected.values); ++cell) {
                for (int term = 0; term < left.columns; ++term) {
                    expected.values[cell] += left[cell / right.columns][term] * right[term][cell % right.columns];
                }
            }
            QCOMPARE(product(left, right).values, expected.values);
            QCOMPARE(product(transposed(right), transposed(left)).values, transposed(expected).values);
        }
    }

    void overlappingRowsMakeAConvolution() {
        const std::vector<float> signal{1, 2, 4, 8, 16};
        const std::vector<float> taps{1, 0, -1};
        std::vector<float> sums{100, 200, 300};
        addProduct({signal.data(), 3, 3, 1}, {taps.data(), 3, 1, 1}, {sums.data(), 3, 1, 1});
        QCOMPARE(sums, (std::vector<float>{97, 194, 288}));
    }
};

AUDIOBRUSH_TEST(MatrixTest)

} // namespace ab::test

#include "matrix_test.moc"
