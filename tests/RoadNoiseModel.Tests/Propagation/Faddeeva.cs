using System.Numerics;

namespace RoadNoiseModel.Tests.Propagation;

/// <summary>
/// W(z) = exp(-z^2) erfc(-i z), from its power series and its continued fraction (Abramowitz and Stegun 7.1.8, 7.1.15).
/// </summary>
internal static class Faddeeva
{
    public static Complex W(Complex z)
    {
        if (z.Magnitude < 3.5)
        {
            Complex iz = Complex.ImaginaryOne * z;
            Complex even = 1;
            Complex odd = iz * 2 / Math.Sqrt(Math.PI);
            Complex sum = 0;
            for (int n = 1; n < 90; n++)
            {
                sum += even + odd;
                (even, odd) = (even * iz * iz / n, odd * iz * iz / (n + 0.5));
            }

            return sum;
        }

        if (z.Imaginary < 0)
        {
            return (2 * Complex.Exp(-z * z)) - W(-z);
        }

        Complex tail = 0;
        for (int n = 14; n > 0; n--)
        {
            tail = n / 2.0 / (z - tail);
        }

        return Complex.ImaginaryOne / Math.Sqrt(Math.PI) / (z - tail);
    }
}
