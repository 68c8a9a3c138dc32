#include "core/stress/kernels/matrix_kernels.h"

#include <algorithm>

// Highway includes this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/stress/kernels/matrix_kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace vertice::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using MatrixTag = hn::CappedTag<double, 8>;

/// The last vector of rows overlaps the one before. The sums have names because GCC 12 would keep an array of
/// them in memory.
void fillProductBySix(const double* matrix, std::size_t rows, const double* block, double* product) {
    const MatrixTag d;
    for (std::size_t next = 0; next < rows; next += hn::Lanes(d)) {
        const std::size_t i = std::min(next, rows - hn::Lanes(d));
        auto sum0 = hn::Zero(d);
        auto sum1 = sum0;
        auto sum2 = sum0;
        auto sum3 = sum0;
        auto sum4 = sum0;
        auto sum5 = sum0;
        for (std::size_t k = 0; k < rows; ++k) {
            const auto entries = hn::LoadU(d, matrix + k * rows + i);
            sum0 = hn::MulAdd(entries, hn::Set(d, block[k]), sum0);
            sum1 = hn::MulAdd(entries, hn::Set(d, block[rows + k]), sum1);
            sum2 = hn::MulAdd(entries, hn::Set(d, block[2 * rows + k]), sum2);
            sum3 = hn::MulAdd(entries, hn::Set(d, block[3 * rows + k]), sum3);
            sum4 = hn::MulAdd(entries, hn::Set(d, block[4 * rows + k]), sum4);
            sum5 = hn::MulAdd(entries, hn::Set(d, block[5 * rows + k]), sum5);
        }
        hn::StoreU(sum0, d, product + i);
        hn::StoreU(sum1, d, product + rows + i);
        hn::StoreU(sum2, d, product + 2 * rows + i);
        hn::StoreU(sum3, d, product + 3 * rows + i);
        hn::StoreU(sum4, d, product + 4 * rows + i);
        hn::StoreU(sum5, d, product + 5 * rows + i);
    }
}

} // namespace vertice::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace vertice::kernels {

HWY_EXPORT(fillProductBySix);

void multiplyBySix(const double* matrix, std::size_t rows, const double* block, double* product) {
    HWY_DYNAMIC_DISPATCH(fillProductBySix)(matrix, rows, block, product);
}

} // namespace vertice::kernels
#endif
