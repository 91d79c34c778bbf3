#include "core/features/layers/separate.h"

#include "core/dsp/layer_shares.h"
#include "core/edit/region_arguments.h"
#include "core/transform/gabor_transform.h"

namespace ab {
namespace {

/// A fader at its lowest is off.
constexpr Decibels kLayerOff = -60;

struct LayerGains {
    double tonal;
    double transient;
    double noise;
};

LayerGains layerGainsOf(const Arguments& arguments) {
    const auto gain = [&](const std::string& layer) {
        const Decibels level = arguments.number(layer + "_db");
        const bool kept = arguments.word("keep") == "all" || arguments.word("keep") == layer;
        return kept && level > kLayerOff ? amplitudeOf(level) : 0;
    };
    return {gain("tonal"), gain("transient"), gain("noise")};
}

Outcome separate(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const LayerGains gains = layerGainsOf(arguments);
    const auto prepare = [&](const Mask& mask, int channel, StepRange steps) -> Operation::StepChange {
        auto layers = std::make_shared<LayerShares>(audio, channel, mask.frame(), steps);
        auto analyser = std::make_shared<GaborAnalyser<double>>(mask.frame(), audio, channel);
        return [=](int64_t step, std::span<const float> weights, std::span<std::complex<double>> change) {
            const LayerShares::Shares shares = layers->at(step);
            const auto coefficients = analyser->at(step);
            for (size_t bin = 0; bin < change.size(); ++bin) {
                const double gain = gains.noise + shares.tonal[bin] * (gains.tonal - gains.noise) +
                                    shares.transient[bin] * (gains.transient - gains.noise);
                change[bin] = coefficients[bin] * (weights[bin] * (gain - 1));
            }
        };
    };
    return applyUnder(selectionOf(arguments, audio), {prepare}, arguments, context);
}

std::optional<Seconds> spreadOfLayers(const Arguments& arguments, const Snapshot& audio, const Snapshot& /*before*/) {
    return spreadUnder(arguments, audio, LayerShares::spreadIn(GaborFrame(audio.rate(), bandOf(arguments, audio))));
}

} // namespace

EditKind separateKind() {
    const auto fader = [](const char* key, Text title, Text help) {
        return Parameter{key, title, help, Parameter::Type::Number, Unit::Level, kLayerOff, 20, 0.0};
    };
    Parameter band = bandParameter();
    band.fallback = LayerShares::kBand;
    const Parameters own = {
        {.key = "keep",
         .title = Text::tr("Keep"),
         .help = Text::tr("The one layer to keep. The three add up to the input."),
         .type = Parameter::Type::Choice,
         .fallback = std::string("all"),
         .choices = {{"all", Text::tr("All layers")},
                     {"tonal", Text::tr("Tonal only")},
                     {"transient", Text::tr("Transient only")},
                     {"noise", Text::tr("Noise only")}}},
        fader("tonal_db", Text::tr("Tonal"), Text::tr("The gain of notes and other steady tones; the lowest is off.")),
        fader("transient_db", Text::tr("Transient"),
              Text::tr("The gain of attacks, drums and clicks; the lowest is off.")),
        fader("noise_db", Text::tr("Noise"), Text::tr("The gain of the rest; the lowest is off."))};
    return {"separate",
            Text::tr("Layers"),
            Text::tr("Rebalances the tonal, transient and noise layers, or keeps one."),
            own + selectionParameters() + Parameters{band},
            separate,
            {},
            {},
            spreadOfLayers};
}

} // namespace ab
