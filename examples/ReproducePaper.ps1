<#
.SYNOPSIS
Reproduces the 15 simulation tables of Mosaferi, Kaiser and Nordman, and prints each published rate beside the reproduced one.

.DESCRIPTION
A rate agrees when the two differ by at most 3 standard errors of the difference plus 0.005.
The rows go to the pipeline, and a summary for each table to the screen.

.EXAMPLE
./examples/ReproducePaper.ps1 -Table 1, 3 -Replications 500
#>
[CmdletBinding()]
param(
    [ValidateSet('1', '2', '3', '4', 'B.1', 'B.2', 'B.3', 'B.4', 'B.5', 'B.6', 'B.7', 'B.8', 'B.9', 'B.10', 'B.11')]
    [string[]] $Table,

    [int] $Replications = 2000,

    [long] $Seed = 1,

    # Return objects with every column, for Export-Csv, in place of the printed table.
    [switch] $PassThru
)

$ErrorActionPreference = 'Stop'
if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }

[int] $publishedReplications = 2000
[object[]] $published = Import-Csv -LiteralPath (Join-Path $PSScriptRoot 'data/published-rates.csv') |
    Where-Object { -not $Table -or $_.Table -in $Table }

# The arguments of one study that covers the given published rows, which share a design.
function Get-Study([object[]] $Rows) {
    [psobject] $design = $Rows[0]
    [hashtable] $study = @{
        Length       = 500
        Model        = $design.Model
        Departure    = $design.Departure
        D            = $design.D
        Correlation  = $design.Correlation
        ErrorAR      = $design.Errors -eq 'AR' ? 0.25 : 0
        ErrorMA      = $design.Errors -eq 'MA' ? 0.8 : 0
        Test         = $Rows.Test | Select-Object -Unique
        Residual     = $design.Residual -eq 'Nonparametric' ? 'Nonparametric' : 'Parametric'
        BlockFactor  = 0.5, 1, 2, 4
        Thinned      = $design.Blocks -eq 'Thinned'
        AsPublished  = $true
        Replications = $Replications
        Seed         = $Seed
    }
    if ($design.Memory -ne 'LM') { $study.LambdaExponent = $design.Memory -eq 'SLM3' ? 1 / 3 : 1 / 6 }
    if ($study.Test -contains 'Portmanteau') { $study.Lag = 6, 12, 18 }
    $study
}

[object[]] $studies = $published | Group-Object Model, Departure, Errors, Correlation, D, Memory, Blocks, { $_.Residual -eq 'Nonparametric' }
[int] $done = 0
[object[]] $compared = foreach ($group in $studies) {
    Write-Progress -Id 2 -Activity 'Reproducing the paper' -Status $group.Name -PercentComplete (100 * $done++ / $studies.Count)
    [hashtable] $study = Get-Study $group.Group
    [object[]] $results = Invoke-MonteCarlo @study
    foreach ($row in $group.Group) {
        [psobject] $result = $results.Where({ $_.Test -eq $row.Test -and "$($_.BlockFactor)" -eq $row.BlockFactor -and "$($_.Lag)" -eq $row.Lag })[0]
        [double] $rate = $row.Rate
        [double] $standardError = [math]::Sqrt($rate * (1 - $rate) / $publishedReplications + [math]::Pow($result.StandardError, 2))
        $row | Select-Object -ExcludeProperty Rate -Property *,
        @{ Name = 'Published'; Expression = { $rate } },
        @{ Name = 'Reproduced'; Expression = { $result.RejectionRate } },
        @{ Name = 'Agrees'; Expression = { [math]::Abs($rate - $result.RejectionRate) -le 3 * $standardError + 0.005 } }
    }
}
Write-Progress -Id 2 -Activity 'Reproducing the paper' -Completed

[string[]] $order = $published.Table | Select-Object -Unique
$compared = $compared | Sort-Object -Stable { $order.IndexOf($_.Table) }
if ($PassThru) {
    $compared
}
else {
    $compared | Format-Table -GroupBy Table -Property Model, @{ Name = 'r'; Expression = 'Correlation' }, D, Memory, Test,
    @{ Name = 'Tuning'; Expression = { $_.Lag ? "lag $($_.Lag)" : "$($_.BlockFactor) $($_.Residual -eq 'Nonparametric' ? 'np' : '')" } },
    @{ Expression = 'Published'; FormatString = 'F3' }, @{ Expression = 'Reproduced'; FormatString = 'F3' }, Agrees
}

foreach ($name in $order) {
    [object[]] $rows = $compared.Where({ $_.Table -eq $name })
    Write-Host "Table ${name}: $($rows.Where({ $_.Agrees }).Count) of $($rows.Count) agree"
}
Write-Host "In all: $($compared.Where({ $_.Agrees }).Count) of $($compared.Count) agree"
