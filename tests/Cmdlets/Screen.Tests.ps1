BeforeAll {
    . $PSScriptRoot/Common.ps1
    function Get-PairName { process { ($_.XName, $_.YName | Sort-Object) -join ' ' } }
}

Describe 'Find-RelatedPair' {
    It 'finds a pair beside <File>, and names that column' -ForEach @(
        @{ File = 'one-tick'; Trouble = 'jumps at' }
        @{ File = 'delisted'; Trouble = 'stays at' }
        @{ File = 'backfill'; Trouble = 'stays at' }
        @{ File = 'stablecoin'; Trouble = 'looks stationary' }
    ) {
        $found = Find-RelatedPair (Get-FaultFile "many/$File.csv.gz") -Log -Seed 1 -WarningVariable warnings | Where-Object Reject
        $found | Get-PairName | Should -Be 'S00 TWIN'
        $found.AdjustedPValue | Should -BeLessOrEqual 0.01
        "$warnings" | Should -Match "S05\S* $Trouble"
    }

    It 'judges a series on the dates that it shares with the other' {
        $pairs = Find-RelatedPair (Get-FaultFile 'many/takeover.csv.gz') -Log -Seed 1 -WarningVariable warnings
        $pairs.Where({ $_.Reject }) | Get-PairName | Should -Be 'S00 TWIN'
        "$warnings" | Should -Match 'S05'
    }

    It "gives the import's note on a split" {
        $file = Get-FaultFile 'many/split.csv.gz'
        $null = Import-CointegrationData $file -XColumn TWIN -LogX | Test-UnitRoot -WarningVariable expected
        $null = Import-CointegrationData $file -XColumn TWIN -LogX -WarningVariable +expected
        $null = Find-RelatedPair $file -Log -Draws 19 -WarningVariable warnings
        $expected.Message | Should -BeLike '*jumps at*'
        $warnings.Message | Should -Contain $expected[0].Message
    }

    It 'sets coins beside shares on their common dates' {
        $pairs = Find-RelatedPair (Get-FaultFile 'many/crypto.csv.gz') -Log -Seed 1
        $pairs.Where({ $_.Reject }) | Get-PairName | Sort-Object | Should -Be 'BITO BTC', 'S00 TWIN'
        'BITO BTC', 'BTC ETH' | ForEach-Object { $name = $_; $pairs.Where({ ($_ | Get-PairName) -eq $name }).N } | Should -Be 500, 700
    }

    It 'reports no independent trends' {
        (Find-RelatedPair (Get-FaultFile 'many/trends.csv') -Seed 1 -WarningVariable warnings).Reject | Should -Not -Contain $true
        "$warnings" | Should -Match 'stationary around a trend'
    }

    It 'warns of too few draws' {
        $null = Find-RelatedPair (Join-Path $root 'examples/data/us-rates.csv') -Draws 49 -Alpha 0.01 -WarningVariable warnings
        "$warnings" | Should -Match 'too few draws to resolve Alpha = 0.01'
    }
}
