using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>A fixed bandwidth or a rule. With neither, the method's own default rule applies.</summary>
internal sealed record BandwidthChoice(double? Fixed = null, BandwidthRule? Rule = null, double? Exponent = null)
{
    public const double DefaultExponent = 1.0 / 3;

    public void Validate()
    {
        Require.NotBoth(
            Fixed is not null && (Rule is not null || Exponent is not null),
            "-Bandwidth",
            "-BandwidthRule or -BandwidthExponent"
        );
        if (Fixed is double value)
        {
            Require.That(
                value is >= 1e-100 and <= 1e100,
                "Bandwidth",
                value,
                "a positive number, from 1E-100 to 1E+100",
                ErrorId.InvalidBandwidth
            );
        }

        if (Exponent is double exponent)
        {
            Require.That(
                exponent is > 0 and < 1,
                "BandwidthExponent",
                exponent,
                "above 0 and below 1",
                ErrorId.InvalidBandwidth
            );
        }
    }

    public Bandwidth Resolve(
        Sample sample,
        BandwidthRule defaultRule,
        Work work,
        Smoother smoother = Smoother.LocalConstant
    )
    {
        Validate();
        if (Fixed is double value)
        {
            return new Bandwidth(value, null, null, []);
        }

        BandwidthRule rule = Rule ?? defaultRule;
        if (rule == BandwidthRule.Lcv)
        {
            Require.NotBoth(
                Exponent is not null,
                "-BandwidthExponent",
                "the Lcv rule (choose -BandwidthRule Spread or Power)"
            );
            LcvResult found = LcvSearch.Run(sample, new LcvSettings(Smoother: smoother), work);
            return new Bandwidth(found.Bandwidth, rule, null, found.OwnNotes);
        }

        double exponent = Exponent ?? DefaultExponent;
        double h =
            rule == BandwidthRule.Spread
                ? Bandwidth.BySpread(sample.X, exponent)
                : Bandwidth.ByPower(sample.Length, exponent);
        return new Bandwidth(h, rule, exponent, []);
    }
}
