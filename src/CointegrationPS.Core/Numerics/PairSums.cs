namespace CointegrationPS.Numerics;

/// <summary>
/// With t_jk = u_j u_k w_jk for Gaussian weights w: the sums of t and of t squared over j != k, and the sum of u
/// squared.
/// </summary>
internal readonly record struct PairSums(double Cross, double CrossSquared, double Diagonal);
