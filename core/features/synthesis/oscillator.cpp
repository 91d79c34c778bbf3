#include "core/features/synthesis/oscillator.h"

#include "core/base/numbers.h"

#include <complex>

namespace ab {

double harmonicsAt(Swing swing, int count, Hertz nyquist) {
    constexpr double kFadingShare = 0.01;
    const std::complex<double> step = std::polar(1.0, kFullTurn * swing.turns);
    std::complex<double> phasor = step;
    double sum = 0;
    for (int k = 1; k <= count && swing.frequency > 0 && k * swing.frequency < nyquist; ++k, phasor *= step) {
        sum += phasor.imag() / k * smoothStep((1 - k * swing.frequency / nyquist) / kFadingShare);
    }
    return sum;
}

Parameter loudnessParameter(Text help, Decibels usual) {
    return {"level", Text::tr("Level"), help, Parameter::Type::Number, Unit::Level, -120, 0, usual};
}

Parameter harmonicsParameter() {
    return {"harmonics",
            Text::tr("Harmonics"),
            Text::tr("1 is a pure tone. Harmonic k is k times weaker than the first."),
            Parameter::Type::Integer,
            Unit::None,
            1,
            100,
            1.0};
}

} // namespace ab
