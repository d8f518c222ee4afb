<#
.SYNOPSIS
How often a formula is fitted from NIST's far starting values, on data simulated in the forms of its 26 one-predictor problems.

.DESCRIPTION
Each problem has NIST's formula, first start and length; its certified values, range of x and residual standard deviation are rounded.
A fit is found if its sum of squares is within 1% of that of a fit started at the true values, and refused if it is not called converged.
#>
[CmdletBinding()]
param(
    [int] $Replications = 20,
    [int] $Seed = 4101,
    [string] $Module = (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1')
)

$ErrorActionPreference = 'Stop'
$WarningPreference = 'SilentlyContinue'
Import-Module $Module

[string] $gauss = 'b1*exp(-b2*x) + b3*exp(-(x-b4)^2/b5^2) + b6*exp(-(x-b7)^2/b8^2)'
[string] $lanczos = 'b1*exp(-b2*x) + b3*exp(-b4*x) + b5*exp(-b6*x)'
[string] $cubics = '(b1+b2*x+b3*x^2+b4*x^3)/(1+b5*x+b6*x^2+b7*x^3)'
[string] $cycles = 'b1 + b2*cos(2*pi*x/12) + b3*sin(2*pi*x/12) + b5*cos(2*pi*x/b4) + b6*sin(2*pi*x/b4) + b8*cos(2*pi*x/b7) + b9*sin(2*pi*x/b7)'
[object[]] $problems = ConvertFrom-Csv -Delimiter '|' @"
Name|Formula|Start|Truth|Design
Misra1a|b1*(1-exp(-b2*x))|500 1e-4|238.9 5.502e-4|14 78 760 0.1
Misra1b|b1*(1-(1+b2*x/2)^(-2))|500 1e-4|338 3.904e-4|14 78 760 0.08
Misra1c|b1*(1-(1+2*b2*x)^(-0.5))|500 1e-4|636.4 2.081e-4|14 78 760 0.06
Misra1d|b1*b2*x/(1+b2*x)|500 1e-4|437.4 3.023e-4|14 78 760 0.07
Chwirut1|exp(-b1*x)/(b2+b3*x)|0.1 0.01 0.02|0.1903 6.131e-3 0.01053|214 0.5 6 3.4
Chwirut2|exp(-b1*x)/(b2+b3*x)|0.1 0.01 0.02|0.1666 5.165e-3 0.01215|54 0.5 6 3.2
DanWood|b1*x^b2|1 5|0.7689 3.86|6 1.31 1.68 0.03
Gauss1|$gauss|97 0.009 100 65 20 70 178 16.5|98.78 0.0105 100.5 67.48 23.13 71.99 179 18.39|250 1 250 2.3
Gauss2|$gauss|96 0.009 103 106 18 72 151 18|99.02 0.01099 101.9 107 23.58 72.05 153.3 19.53|250 1 250 2.3
Gauss3|$gauss|94.9 0.009 90.1 113 20 73.8 140 20|98.94 0.01095 100.7 111.6 23.3 73.71 147.8 19.67|250 1 250 2.3
Lanczos1|$lanczos|1.2 0.3 5.6 5.5 6.5 7.6|0.0951 1 0.8607 3 1.5576 5|24 0 1.15 9e-14
Lanczos2|$lanczos|1.2 0.3 5.6 5.5 6.5 7.6|0.0951 1 0.8607 3 1.5576 5|24 0 1.15 1e-6
Lanczos3|$lanczos|1.2 0.3 5.6 5.5 6.5 7.6|0.0951 1 0.8607 3 1.5576 5|24 0 1.15 3e-5
Kirby2|(b1+b2*x+b3*x^2)/(1+b4*x+b5*x^2)|2 -0.1 0.003 -0.001 1e-5|1.675 -0.1393 2.596e-3 -1.724e-3 2.166e-5|151 10 371 0.16
Hahn1|$cubics|10 -1 0.05 -1e-5 -0.05 0.001 -1e-6|1.078 -0.1227 4.086e-3 -1.426e-6 -5.761e-3 2.405e-4 -1.231e-7|236 14 852 0.08
MGH17|b1 + b2*exp(-x*b4) + b3*exp(-x*b5)|50 150 -100 1 2|0.3754 1.936 -1.465 0.01287 0.02212|33 0 320 0.0014
Roszman1|b1 - b2*x - atan(b3/(x-b4))/pi|0.1 -1e-5 1000 -100|0.202 -6.195e-6 1204 -181.3|25 -4869 -464 0.005
ENSO|$cycles|11 3 0.5 40 -0.7 -1.3 25 -0.3 1.4|10.51 3.076 0.5328 44.31 -1.623 0.5255 26.89 0.2123 1.497|168 1 168 2.2
MGH09|b1*(x^2+x*b2)/(x^2+x*b3+b4)|25 39 41.5 39|0.1928 0.1913 0.1231 0.1361|11 0.0625 4 0.007
Thurber|$cubics|1000 1000 400 40 0.7 0.3 0.03|1288 1491 583.2 75.42 0.9663 0.398 0.04973|37 -3.07 2.2 14
BoxBOD|b1*(1-exp(-b2*x))|1 1|213.8 0.5472|6 1 10 17
Rat42|b1/(1+exp(b2-b3*x))|100 1 0.1|72.46 2.618 0.06736|9 9 79 1.2
MGH10|b1*exp(b2/(x+b3))|2 400000 25000|5.61e-3 6181 345.2|16 50 125 2.6
Eckerle4|(b1/b2)*exp(-0.5*((x-b3)/b2)^2)|1 10 500|1.554 4.089 451.5|35 400 500 0.007
Rat43|b1/((1+exp(b2-b3*x))^(1/b4))|100 10 1 1|699.6 5.277 0.7596 1.279|15 1 15 28
Bennett5|b1*(b2+x)^(-1/b3)|-2000 50 0.8|-2524 46.74 0.9322|154 7.4 12.3 0.002
"@

function ConvertTo-Start([string] $Values) {
    [hashtable] $start = @{}
    (-split $Values).ForEach({ $start["b$($start.Count + 1)"] = [double] $_ })
    $start
}

# The true curve is computed by .NET's own functions, not by the module.
function Get-Curve([string] $Formula, [hashtable] $Truth) {
    [string] $code = $Formula -replace '\bb\d\b', { "($($Truth[$_.Value]))" } -replace '\bx\b', '$x' -replace '\bpi\b', '[math]::PI'
    [string] $operand = '(?:\((?>[^()]+|(?<open>\()|(?<-open>\)))*(?(open)(?!))\)|\$x|\d+)'
    $code = $code -replace "($operand)\^($operand)", '[math]::Pow($1, $2)' -replace '\b(exp|sin|cos|atan)\(', '[math]::$1('
    [scriptblock]::Create("param([double] `$x) $code")
}

[Random] $random = [Random]::new($Seed)
foreach ($problem in $problems) {
    [double] $length, [double] $low, [double] $high, [double] $noise = -split $problem.Design
    [double[]] $x = (0..($length - 1)).ForEach({ $low + $_ * ($high - $low) / ($length - 1) })
    [scriptblock] $curve = Get-Curve $problem.Formula (ConvertTo-Start $problem.Truth)
    [double[]] $exact = $x.ForEach({ & $curve $_ })
    [string[]] $outcomes = foreach ($replication in 1..$Replications) {
        [double[]] $y = $exact.ForEach({ $_ + $noise * [math]::Sqrt(-2 * [math]::Log(1 - $random.NextDouble())) * [math]::Cos(2 * [math]::PI * $random.NextDouble()) })
        [psobject] $near, [psobject] $far = foreach ($start in $problem.Truth, $problem.Start) {
            Get-RegressionFit -X $x -Y $y -Formula $problem.Formula -Start (ConvertTo-Start $start)
        }
        -not $far.Converged ? 'Refused' : $far.ResidualSumOfSquares -le 1.01 * $near.ResidualSumOfSquares ? 'Found' : 'OtherMinimum'
    }
    [pscustomobject]@{ Problem = $problem.Name; Found = ($outcomes -eq 'Found').Count; Refused = ($outcomes -eq 'Refused').Count; OtherMinimum = ($outcomes -eq 'OtherMinimum').Count }
}
